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
            if (text[at + 1] == u' ')
                ++fields;
            else if (text[at + 1].isLetterOrNumber())
                ++records;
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
        m_nonRecords.clear();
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

        if (m_file.records.size() == recordsBefore + 1 && hasReadNameAndData())
            return adoptName(m_nonRecords[0]);
        for (const YamlEntry& entry : m_nonRecords)
            reportNonRecord(entry);
    }

    /// Whether the last record is the `data` of a document that also has a `name`, as in a format of early Rails.
    [[nodiscard]] bool hasReadNameAndData() const
    {
        if (m_file.records.back().label != u"data" || m_nonRecords.size() != 1)
            return false;
        return m_nonRecords[0].key.value.toString() == u"name" && !m_nonRecords[0].value.value.isNull();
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
                m_nonRecords.push_back({key, std::move(*other)});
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
        Record record{.label = key.value.toString(),
                      .labelSpan = key.at.span,
                      .body = m_mapping.at.span,
                      .span = {key.at.span.begin, std::max(key.at.span.end, m_mapping.at.span.end)},
                      .firstKey = m_mapping.firstKey,
                      .firstField = int(m_file.fields.size()),
                      .fieldCount = int(m_mapping.entries.size()),
                      .traits = (key.at.traits & (Trait::Erb | Trait::Repeated | Trait::Failed)) | inherited,
                      .entriesEnd = m_mapping.entriesEnd};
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

    /// Records mostly have their keys in one order, so the key after the last one is tried first.
    int indexOfKey(const Value& key)
    {
        if (key.isText() && !m_file.fields.empty()) {
            const int likely = (m_file.fields.back().key + 1) % int(m_file.keys.size());
            if (m_file.keys.at(likely) == key.text())
                return likely;
        }
        return m_file.internKey(key.toString());
    }

    /// A merge at the top of the file brings whole records.
    void addMergedRecords()
    {
        const std::vector<YamlEntry> records = m_mapping.entries;
        for (YamlEntry record : records) {
            if (!record.value.value.is(Value::Kind::Map)) {
                m_nonRecords.push_back(record);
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

    void reportNonRecord(const YamlEntry& entry)
    {
        // A failed tag has its own finding, and may well have been the record's body.
        if (m_parser.hasFailed() || entry.value.at.traits.testFlag(Trait::Failed))
            return;
        m_file.report(Severity::Error, Rule::BadRecord, entry.key.at.span,
                      Tr::tr("\"%1\" has no columns. Indent them below the label, or write {} for a record with none.")
                          .arg(entry.key.value.toString()));
        if (entry.value.value.isNull())
            m_file.findings.last().fixes = {{Fix::Kind::Replace, Tr::tr("Make it an empty record"), entry.value.at.span,
                                             entry.value.at.span.isEmpty() ? u" {}"_s : u"{}"_s}};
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
    std::vector<YamlEntry> m_nonRecords;
    bool m_inFlow = false;
};

} // namespace

void readYamlRecords(const Rendering& rendering, const Limits& limits, FixtureFile& file)
{
    YamlRecordReader(rendering, limits, file).read();
}

} // namespace fixtura
