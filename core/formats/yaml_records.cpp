#include "core/formats/readers.h"
#include "core/formats/yaml_parser.h"

#include <algorithm>

namespace fixtura
{
namespace
{

class YamlRecordReader
{
public:
    YamlRecordReader(const Rendering& rendering, const Limits& limits, FixtureFile& file)
        : m_parser(rendering, limits, file.findings), m_file(file)
    {
        // About one field for each indented line, and one record for each other that is not empty.
        const QStringView text = rendering.text();
        size_t fields = 0;
        size_t records = 1;
        for (qsizetype at = text.indexOf(u'\n'); at >= 0 && at + 1 < text.size(); at = text.indexOf(u'\n', at + 1)) {
            fields += text[at + 1] == u' ' ? 1 : 0;
            records += text[at + 1].isLetterOrNumber() ? 1 : 0;
        }
        file.fields.reserve(std::min(fields, size_t(text.size()) / 8));
        file.records.reserve(std::min(records, size_t(text.size()) / 8));
    }

    void read()
    {
        if (m_parser.nextDocument())
            readDocument();
        while (m_parser.nextDocument()) {
            if (m_file.format == Format::NameDataStream) {
                readDocument();
            } else if (const YamlNode extra = m_parser.readNode(); !extra.value.isNull()) {
                m_file.report(Severity::Warning, Rule::Syntax, {extra.at.span.begin, extra.at.span.begin},
                              Tr::tr("Rails reads only the first YAML document, so all from here on is ignored."));
                break;
            }
        }
        m_file.isBroken = m_parser.hasFailed();
    }

private:
    using Next = YamlParser::Next;

    void readDocument()
    {
        const size_t recordsBefore = m_file.records.size();
        m_strays.clear();
        if (m_parser.next() == Next::Mapping) {
            readRecords();
        } else if (m_parser.isNextOrderedMap()) {
            for (m_parser.step(); m_parser.next() == Next::Mapping;)
                readRecords();
            if (m_parser.next() != Next::End)
                reportNoRecords(m_parser.here().span);
        } else if (const YamlNode root = m_parser.readNode(); root.value.isTruthy()) {
            reportNoRecords(root.at.span);
        }

        const bool isNameAndData = m_file.records.size() == recordsBefore + 1 &&
                                   m_file.records.back().label == u"data" && m_strays.size() == 1 &&
                                   m_strays[0].key.value.toString() == u"name" && !m_strays[0].value.value.isNull();
        if (isNameAndData)
            return adoptName(m_strays[0]);
        for (const YamlEntry& stray : m_strays)
            reportStray(stray);
    }

    void readRecords()
    {
        m_inFlow = m_file.source->at(m_parser.here().span).endsWith(u'{');
        m_file.isOneFlowMapping = m_inFlow;
        for (m_parser.step(); m_parser.next() != Next::End;) {
            const YamlNode key = m_parser.readNode();
            auto other = m_parser.readMapping(m_mapping);
            if (other && other->value.isNull() && hasFailedTagBelow(key))
                addUnknownRecord(key);
            else if (other)
                m_strays.push_back({key, std::move(*other)});
            else if (key.value.text() == u"_fixture")
                readSettings();
            else if (key.value.text() == u"<<")
                addMergedRecords();
            else
                addRecord(key);
        }
        m_parser.step();
    }

    /// Whether the next line is indented and starts with a tag that has failed.
    [[nodiscard]] bool hasFailedTagBelow(const YamlNode& key) const
    {
        return std::ranges::any_of(m_file.findings, [&](const Finding& finding) {
            const bool isOfTag = finding.rule == Rule::NeedsApp || finding.rule == Rule::Erb;
            if (!isOfTag || finding.span.begin <= key.at.span.end)
                return false;
            const QStringView between = m_file.source->at({key.at.span.end, finding.span.begin});
            return between.trimmed() == u":" && between.contains(u'\n') && isBlank(between.back());
        });
    }

    void addUnknownRecord(YamlNode key)
    {
        key.at.traits |= Trait::Failed | Trait::Repeated;
        m_mapping = {.at = {{key.at.span.end, key.at.span.end}}};
        addRecord(key);
    }

    void addRecord(const YamlNode& key)
    {
        const Traits inherited = m_mapping.at.traits & (Trait::Flow | Trait::Anchored | Trait::Alias);
        Record record{key.value.toString(),
                      key.at.span,
                      m_mapping.at.span,
                      {key.at.span.begin, std::max(key.at.span.end, m_mapping.at.span.end)},
                      m_mapping.firstKey,
                      int(m_file.fields.size()),
                      int(m_mapping.entries.size()),
                      (key.at.traits & (Trait::Erb | Trait::Repeated | Trait::Failed)) | inherited,
                      m_mapping.entriesEnd};
        // A file that is one flow mapping has no lines of its own for a record, so it is edited as text only.
        if (m_inFlow)
            record.traits |= Trait::Repeated;
        for (YamlEntry& entry : m_mapping.entries) {
            Traits traits = entry.value.at.traits | (entry.key.at.traits & Trait::Repeated);
            if (entry.key.at.traits.testFlag(Trait::Erb)) {
                traits |= Trait::Repeated;
                if (entry.key.at.span.begin == record.body.begin)
                    record.traits |= Trait::Repeated;
            }
            m_file.fields.push_back({std::move(entry.value.value), entry.key.at.span, entry.value.at.span,
                                     indexOfKey(entry.key.value), traits});
        }
        m_file.records.push_back(std::move(record));
    }

    /// A key mostly follows the one that it followed when it was first seen.
    int indexOfKey(const Value& key)
    {
        const int last = m_file.fields.empty() ? -1 : m_file.fields.back().key;
        const int likely = last + 1 < m_file.keys.size() ? last + 1 : 0;
        const bool isLikely = key.isText() && likely < m_file.keys.size() && m_file.keys.at(likely) == key.text();
        return isLikely ? likely : m_file.internKey(key.toString());
    }

    /// A merge at the top of the file brings whole records.
    void addMergedRecords()
    {
        const std::vector<YamlEntry> records = m_mapping.entries;
        for (YamlEntry record : records) {
            if (!record.value.value.is(Value::Kind::Map)) {
                m_strays.push_back(record);
                continue;
            }
            record.key.at.traits |= Trait::Repeated;
            const Traced at{record.value.at.span, Trait::Repeated};
            m_mapping = {.at = at};
            for (const auto& [key, value] : record.value.value.entries())
                m_mapping.entries.push_back({{key, at}, {value, at}});
            addRecord(record.key);
        }
    }

    void readSettings()
    {
        for (const YamlEntry& entry : m_mapping.entries) {
            const QString key = entry.key.value.toString();
            if (key == u"model_class") {
                m_file.modelClass = entry.value.value.toString();
                m_file.modelClassSpan = entry.value.at.span;
            } else if (key == u"ignore") {
                m_file.ignoredLabels = entry.value.value.toStrings();
            } else {
                m_file.report(Severity::Error, Rule::BadRecord, entry.key.at.span,
                              Tr::tr("The _fixture section takes only model_class and ignore, not \"%1\".").arg(key));
            }
        }
    }

    void adoptName(const YamlEntry& name)
    {
        if (m_file.format != Format::NameDataStream) {
            m_file.format = Format::NameDataStream;
            m_file.report(
                Severity::Note, Rule::OldSpelling, name.key.at.span,
                Tr::tr("Today's Rails no longer reads documents with name and data. Convert the file to upgrade it."));
        }
        Record& record = m_file.records.back();
        record.label = name.value.value.toString();
        record.labelSpan = name.value.at.span;
        record.span = {std::min(record.span.begin, name.key.at.span.begin),
                       std::max(record.span.end, name.value.at.span.end)};
    }

    void reportStray(const YamlEntry& stray)
    {
        // A failed tag has its own finding, and may well have been the record's body.
        if (m_parser.hasFailed() || stray.value.at.traits.testFlag(Trait::Failed))
            return;
        m_file.report(Severity::Error, Rule::BadRecord, stray.key.at.span,
                      Tr::tr("\"%1\" has no columns. Indent them below the label, or write {} for a record with none.")
                          .arg(stray.key.value.toString()));
        if (stray.value.value.isNull())
            m_file.findings.last().fixes = {{Fix::Kind::Replace, Tr::tr("Make it an empty record"), stray.value.at.span,
                                             stray.value.at.span.isEmpty() ? u" {}"_s : u"{}"_s}};
    }

    void reportNoRecords(Span span)
    {
        m_file.report(Severity::Error, Rule::BadRecord, {span.begin, span.begin},
                      Tr::tr("A fixture file maps labels to records, and this is no mapping."));
    }

    YamlParser m_parser;
    FixtureFile& m_file;
    YamlMapping m_mapping;
    /// Top-level entries whose value is no mapping.
    std::vector<YamlEntry> m_strays;
    bool m_inFlow = false;
};

} // namespace

void readYamlRecords(const Rendering& rendering, const Limits& limits, FixtureFile& file)
{
    YamlRecordReader(rendering, limits, file).read();
}

} // namespace fixtura
