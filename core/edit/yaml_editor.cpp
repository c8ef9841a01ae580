#include "core/base/parallel.h"
#include "core/base/ranges.h"
#include "core/edit/file_editor.h"
#include "core/erb/template.h"
#include "core/formats/yaml_writer.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

using Kind = FieldChange::Kind;

bool isOwn(const Field& field)
{
    return !field.traits.testFlag(Trait::Merged);
}

bool isFlow(const Record& record)
{
    return record.traits.testAnyFlags(Trait::Flow | Trait::Alias);
}

class YamlEditor final : public FileEditor
{
public:
    using FileEditor::FileEditor;

    Result<> change(const Record& record, const FieldChanges& changes) override
    {
        QList<const Field*> removed;
        FieldChanges added;
        for (const FieldChange& change : changes) {
            const Field* field = m_file.field(record, change.key);
            if (field && isOwn(*field))
                FIXTURA_TRY(changeOwn(record, *field, change, removed));
            else if (change.kind != Kind::Remove)
                added.append(change);
            else if (field && changes.size() == 1)
                return refusal(
                    field->keySpan,
                    Tr::tr(
                        "This value comes from a merge. It can be set to NULL here, or removed where it is written."));
        }
        // A new key takes the place of a removed one, unless a merge below would overwrite it there.
        while (!removed.isEmpty() && !added.isEmpty() && !m_file.field(record, added.first().key)) {
            const Field* field = removed.takeFirst();
            replace({field->keySpan.begin, field->valueSpan.end}, entry(added.takeFirst(), isFlow(record)));
        }
        const bool losesAllFields = !removed.isEmpty() && removed.size() == record.fieldCount && added.isEmpty();
        if (losesAllFields && !isFlow(record) && !m_source.at(record.body).contains(u"<<")) {
            makeEmpty(record);
            return {};
        }
        for (const Field* field : removed)
            removeEntry({field->keySpan.begin, field->valueSpan.end});
        if (!added.isEmpty())
            addEntries(record, added);
        return {};
    }

    Result<> append(const QList<NewRecord>& records) override
    {
        static const QRegularExpression emptyDocument(
            uR"((?m)^(?:---[ \t]*)?((?:\{[ \t]*\}|~|null)[ \t]*)(?:#.*)?\r?$)"_s);
        if (m_file.isOneFlowMapping && !m_file.records.empty())
            return refusal({}, Tr::tr("The file is one flow mapping, so records can be added only in the source."));
        if (m_file.records.empty()) {
            if (const auto braces = emptyDocument.match(m_source.text()); braces.hasMatch())
                replace(Span::between(braces.capturedStart(1), braces.capturedEnd(1)), {});
        }
        const int at = endOfRecords();
        QString text = missingBreakAt(at);
        if (!text.isEmpty() && !m_file.records.empty())
            keepLastBlockUnbroken(m_file.records.back());
        const bool followsText = !isBlankAt({m_source.lineStart(std::max(at - 2, 0)), at});
        const QString between = gap();
        text += joinInParallel(records.size(), [&](qsizetype index) {
            QString record = spellRecord(records[index]);
            if (index > 0 || followsText)
                record.prepend(between);
            return record;
        });
        insert(at, text);
        return {};
    }

    Result<> duplicate(const Record& record, const NewRecord& copy) override
    {
        FIXTURA_TRY(requireNoCode(linesOf(record.span)));
        ChangeSet inCopy;
        YamlEditor editor(m_file, inCopy);
        editor.replace(record.labelSpan, spellKey(copy.label));
        // A second anchor of the same name would take over every later alias.
        if (record.traits.testFlag(Trait::Anchored)) {
            const Span anchor = anchorIn(record.body);
            editor.replace({anchor.begin - 1, anchor.end}, {});
        }
        editor.m_keepsAnchors = false;
        for (const Field& field : m_file.fieldsOf(record)) {
            if (!field.traits.testFlag(Trait::Anchored) || !isOwn(field))
                continue;
            if (hasItem(copy.fields, m_file.keys[field.key], &FieldChange::key))
                continue;
            const Span anchor = anchorIn(field.valueSpan);
            editor.replace({anchor.begin - 1, anchor.end}, {});
        }
        FIXTURA_TRY(editor.change(record, copy.fields));
        const int at = endOfRecord(record);
        QString lines = editedLines(record, inCopy);
        if (at == m_source.size() && !missingBreakAt(at).isEmpty())
            keepLastBlockUnbroken(record);
        if (m_file.format == Format::NameDataStream)
            lines.prepend(u"---"_s + m_source.lineBreak());
        insert(at, missingBreakAt(at) + gap() + lines);
        return {};
    }

    Result<> remove(const Record& record) override
    {
        Span lines = linesOf(record.span);
        FIXTURA_TRY(requireDisposable(lines));
        // The blank line or document marker that set it apart goes with it.
        const Span above{m_source.lineStart(m_source.lineEnd(
                             m_source.lineStart(std::max(lines.begin - int(m_source.lineBreak().size()), 0)))),
                         lines.begin};
        const Span below{lines.end, m_source.nextLineStart(lines.end)};
        const auto separates = [&](Span line) {
            if (m_file.format == Format::NameDataStream)
                return m_source.at(line).trimmed() == u"---";
            return !line.isEmpty() && isBlankAt(line);
        };
        if (separates(below))
            lines.end = below.end;
        else if (separates(above) && !keepsBlankLines(lines.begin))
            lines.begin = above.begin;
        replace(lines, {});
        return {};
    }

    Result<> relabel(const Record& record, const QString& label) override
    {
        if (record.traits.testAnyFlags(Trait::Erb | Trait::Repeated))
            return refusalToChangeErb(record.labelSpan);
        replace(record.labelSpan, escapeErb(inlineYaml(label, YamlContext::Block, quoteAt(record.labelSpan))));
        return {};
    }

    Result<> removeKey(const QString& key) override
    {
        for (const Record& record : m_file.records) {
            const Field* field = m_file.field(record, key);
            if (field && hasErb(m_source.at(field->keySpan)))
                return refusalToChangeErb(field->keySpan);
            if (field && isOwn(*field))
                FIXTURA_TRY(change(record, {FieldChange::removal(key)}));
        }
        return {};
    }

private:
    [[nodiscard]] QString spellKey(const QString& key) const override
    {
        return escapeErb(inlineYaml(key, YamlContext::Flow));
    }

    [[nodiscard]] QChar quoteAt(Span span) const
    {
        const QStringView text = m_source.at(span);
        if (text.startsWith(u'"') || text.startsWith(u'\''))
            return text[0];
        return {};
    }

    [[nodiscard]] static QString spell(const FieldChange& change, bool inFlow, QChar quote = {})
    {
        if (change.kind == Kind::Verbatim)
            return change.value.toString();
        return escapeErb(inlineYaml(change.value, inFlow ? YamlContext::Flow : YamlContext::Block, quote));
    }

    [[nodiscard]] QString entry(const FieldChange& change, bool inFlow) const
    {
        return spellKey(change.key) + u": "_s + spell(change, inFlow);
    }

    [[nodiscard]] QString indentationAt(int offset) const
    {
        const QStringView before = m_source.at({m_source.lineStart(offset), offset});
        qsizetype width = before.size();
        // With a tag in front, only the blanks before that count.
        if (hasErb(before))
            width = std::ranges::find_if_not(before, isBlank) - before.begin();
        return {width, u' '};
    }

    /// The indentation of the file's fields.
    [[nodiscard]] QString fieldIndentation() const
    {
        for (const Record& record : m_file.records) {
            if (!isFlow(record) && record.firstKey >= 0)
                return indentationAt(record.firstKey);
        }
        return {labelPrefix().size() + 2, u' '};
    }

    /// What stands before a label: usually nothing, but "- " in an ordered map.
    [[nodiscard]] QString labelPrefix() const
    {
        if (m_file.records.empty() && m_source.text().contains(u"!omap"))
            return u"- "_s;
        if (m_file.records.empty() || m_file.format == Format::NameDataStream)
            return {};
        const int label = m_file.records.front().labelSpan.begin;
        const QStringView before = m_source.at({m_source.lineStart(label), label});
        if (before.trimmed() == u"-")
            return before.toString();
        return indentationAt(label);
    }

    /// The blank line between two records, or nothing where the file has none or it would become part of a text.
    [[nodiscard]] QString gap() const
    {
        const auto& records = m_file.records;
        if (m_file.format == Format::NameDataStream)
            return {};
        if (records.size() > 1 && linesOf(records[0].span).end == m_source.lineStart(records[1].span.begin))
            return {};
        if (!records.empty() && endsInKeptBlock(records.back()))
            return {};
        return m_source.lineBreak();
    }

    [[nodiscard]] Span anchorIn(Span value) const
    {
        static const QRegularExpression anchor(uR"(^(?:!\S*\s+)?(&[\w-]+))"_s);
        const auto match = anchor.match(m_source.at(value).left(300).toString());
        return Span::between(value.begin + match.capturedStart(1), value.begin + match.capturedEnd(1));
    }

    /// The `|` or `>` and its indicators, if the value is a block scalar.
    [[nodiscard]] Span blockHeaderOf(const Field& field) const
    {
        static const QRegularExpression header(uR"(^(?:[!&]\S*\s+)*([|>][-+\d]*))"_s);
        const auto match = header.match(m_source.at(field.valueSpan).left(300).toString());
        if (!match.hasMatch())
            return {};
        return Span::between(field.valueSpan.begin + match.capturedStart(1),
                             field.valueSpan.begin + match.capturedEnd(1));
    }

    /// The block scalar that the record ends with, if it does.
    [[nodiscard]] const Field* finalBlockOf(const Record& record) const
    {
        for (const Field& field : m_file.fieldsOf(record)) {
            if (isOwn(field) && field.valueSpan.end == record.body.end && !blockHeaderOf(field).isEmpty())
                return &field;
        }
        return nullptr;
    }

    /// With `|+` the blank lines after a text are part of it.
    [[nodiscard]] bool endsInKeptBlock(const Record& record) const
    {
        const Field* block = finalBlockOf(record);
        return block && m_source.at(blockHeaderOf(*block)).contains(u'+');
    }

    [[nodiscard]] bool keepsBlankLines(int before) const
    {
        const auto next = std::ranges::lower_bound(m_file.records, before, {},
                                                   [](const Record& record) { return record.span.begin; });
        return next != m_file.records.begin() && endsInKeptBlock(*(next - 1));
    }

    /// A block at the very end of a file has no final line break, and must not gain one with the text after it.
    void keepLastBlockUnbroken(const Record& record)
    {
        if (const Field* block = finalBlockOf(record); block && m_source.lineEnd(record.body.end) == m_source.size())
            replace(blockHeaderOf(*block),
                    m_source.at(blockHeaderOf(*block)).toString().remove(u'+').remove(u'-') + u'-');
    }

    [[nodiscard]] int endOfRecord(const Record& record) const
    {
        int end = linesOf(record.span).end;
        while (end < m_source.size() && endsInKeptBlock(record) && isBlankAt({end, m_source.lineEnd(end)}))
            end = m_source.nextLineStart(end);
        return end;
    }

    [[nodiscard]] int endOfRecords() const
    {
        static const QRegularExpression nextDocument(uR"(^(---|\.\.\.)(\s|$))"_s, QRegularExpression::MultilineOption);
        if (m_file.format == Format::NameDataStream)
            return m_source.size();
        const int start = m_file.records.empty() ? 0 : m_file.records.back().span.end;
        const auto segments = splitTemplate(m_source.text());
        for (const auto& marker : nextDocument.globalMatch(m_source.text(), start)) {
            const auto at = int(marker.capturedStart());
            const bool isInTag = std::ranges::any_of(segments, [&](const Segment& segment) {
                return segment.kind != Segment::Kind::Text && segment.span.contains({at, at + 1});
            });
            const bool opensDocument = m_file.records.empty() && marker.capturedView(1) == u"---";
            if (!isInTag && !opensDocument)
                return at;
        }
        return m_source.size();
    }

    [[nodiscard]] QString spellRecord(const NewRecord& record) const
    {
        const QString lineBreak = m_source.lineBreak();
        QList<YamlField> fields;
        fields.reserve(record.fields.size());
        for (const FieldChange& field : record.fields) {
            if (field.kind == Kind::Set)
                fields.append({field.key, field.value});
            else if (field.kind == Kind::Verbatim)
                fields.append({.key = field.key, .verbatim = field.value.toString()});
        }
        QString head;
        if (m_file.format == Format::NameDataStream)
            head = u"---%1name: %2%1data:"_s.arg(lineBreak, spellKey(record.label));
        else
            head = labelPrefix() + spellKey(record.label) + u':';
        const QString indentation = fieldIndentation();
        if (!record.merge.isEmpty()) {
            head += lineBreak + indentation + u"<<: "_s + record.merge;
            if (fields.isEmpty())
                return head + lineBreak;
        }
        return head + writeYamlFields(fields, {indentation, lineBreak, YamlContext::Flow});
    }

    /// Fails if something outside the span depends on what is in it.
    Result<> requireDisposable(Span span) const
    {
        static const QRegularExpression anchor(uR"((?<![^\s\[{,])&([\w-]+))"_s);
        FIXTURA_TRY(requireNoCode(span));
        for (const auto& match : anchor.globalMatch(m_source.at(span).toString())) {
            const QRegularExpression alias(uR"(\*%1(?![\w-]))"_s.arg(match.captured(1)));
            if (m_source.text().indexOf(alias, span.end) >= 0)
                return refusal(
                    span, Tr::tr("Other values use the anchor &%1, so it cannot be removed.").arg(match.captured(1)));
        }
        return {};
    }

    [[nodiscard]] QString spellInPlaceOf(const Record& record, const Field& field, const FieldChange& change) const
    {
        if (!fitsAsBlock(record, field, change))
            return spell(change, isFlow(record), quoteAt(field.valueSpan));
        const QString indentation = indentationAt(field.keySpan.begin) + u"  "_s;
        return escapeErb(blockYaml(change.value.toString(), indentation, m_source.lineBreak()));
    }

    Result<> changeOwn(const Record& record, const Field& field, const FieldChange& change,
                       QList<const Field*>& removed)
    {
        if (change.kind == Kind::Remove) {
            removed.append(&field);
            return requireDisposable(field.valueSpan);
        }
        if (field.traits.testFlag(Trait::Repeated))
            return refusalToChangeErb(field.valueSpan);
        if (change.kind == Kind::Set && change.value == field.value && !field.traits.testAnyFlags(Trait::Erb))
            return {};
        Span anchor;
        if (change.kind == Kind::Set) {
            if (field.traits.testFlag(Trait::Anchored))
                anchor = anchorIn(field.valueSpan);
            FIXTURA_TRY(requireDisposable({std::max(field.valueSpan.begin, anchor.end), field.valueSpan.end}));
        }

        QString text = spellInPlaceOf(record, field, change);
        if (!anchor.isEmpty() && m_keepsAnchors)
            text.prepend(m_source.at(anchor).toString() + u' ');
        // A missing value, or a collection on the lines below, has no place after the colon yet.
        const bool isBelow = m_source.lineEnd(field.keySpan.end) < field.valueSpan.begin && field.value.isCollection();
        if (field.valueSpan.isEmpty() || isBelow)
            replace({field.keySpan.end, std::max(field.keySpan.end, field.valueSpan.end)}, u": "_s + text);
        else
            replace(field.valueSpan, text);
        return {};
    }

    /// A block would swallow a comment behind it or indented below it.
    [[nodiscard]] bool fitsAsBlock(const Record& record, const Field& field, const FieldChange& change) const
    {
        if (change.kind != Kind::Set || isFlow(record))
            return false;
        if (!change.value.isText() || !isBlockSafe(change.value.toString()))
            return false;
        const int lineEnd = m_source.lineEnd(field.valueSpan.end);
        if (lineEnd != field.valueSpan.end || lineEnd == m_source.size())
            return false;
        int next = lineEnd;
        while (next < m_source.size() && m_source.text()[next].isSpace())
            ++next;
        const Span blankLines{m_source.nextLineStart(lineEnd), m_source.lineStart(next)};
        if (m_source.at(blankLines).contains(u' ') || m_source.at({next, next + 2}).startsWith(u"<%"))
            return false;
        return indentationAt(next).size() <= indentationAt(field.keySpan.begin).size();
    }

    /// The end of the anchor or colon that the record's fields follow.
    [[nodiscard]] int endOfHead(const Record& record) const
    {
        if (record.traits.testFlag(Trait::Anchored))
            return anchorIn(record.body).end;
        if (m_file.format == Format::NameDataStream) {
            const QString key = u"data:"_s;
            return int(m_source.text().lastIndexOf(key, m_source.lineStart(record.firstKey)) + key.size());
        }
        return int(m_source.text().indexOf(u':', record.labelSpan.end)) + 1;
    }

    /// Leaves `label: {}`, since a label without a mapping is no record.
    void makeEmpty(const Record& record)
    {
        const int headEnd = endOfHead(record);
        // Not an insertion, which each record of a loop would repeat. Equal replacements count once.
        replace({headEnd - 1, headEnd}, m_source.text()[headEnd - 1] + u" {}"_s);
        for (const Field& field : m_file.fieldsOf(record))
            removeEntry({field.keySpan.begin, field.valueSpan.end});
    }

    void addEntries(const Record& record, const FieldChanges& added)
    {
        const QString lineBreak = m_source.lineBreak();
        const bool becomesBlock = m_source.at(record.body) == u"{}" &&
                                  m_source.lineEnd(record.body.end) == record.body.end &&
                                  m_source.lineStart(record.body.begin) <= record.span.begin;
        QStringList entries;
        for (const FieldChange& change : added)
            entries.append(entry(change, isFlow(record) && !becomesBlock));

        if (becomesBlock) {
            QString indentation = fieldIndentation();
            if (indentation.size() <= indentationAt(record.span.begin).size())
                indentation = indentationAt(record.span.begin) + u"  "_s;
            const QString start = lineBreak + indentation;
            replace({int(m_source.text().lastIndexOf(u':', record.body.begin)) + 1, record.body.end},
                    start + entries.join(start));
        } else if (record.traits.testFlag(Trait::Alias)) {
            replace(record.body, u"{<<: %1, %2}"_s.arg(m_source.at(record.body), entries.join(u", "_s)));
        } else if (isFlow(record)) {
            QString text = entries.join(u", "_s);
            if (record.firstKey >= 0)
                text.prepend(u", "_s);
            insert(record.entriesEnd, text);
        } else {
            addLines(record, entries);
        }
    }

    void addLines(const Record& record, const QStringList& entries)
    {
        const QString lineBreak = m_source.lineBreak();
        const QString indentation = indentationAt(record.firstKey);
        const QString lines = indentation + entries.join(lineBreak + indentation);
        const int next = m_source.nextLineStart(record.body.end);
        // They go above a final block, whose text could take in what follows it.
        if (const Field* block = finalBlockOf(record))
            insert(m_source.lineStart(block->keySpan.begin), lines + lineBreak);
        else if (missingBreakAt(next).isEmpty())
            insert(next, lines + lineBreak);
        else
            insert(next, lineBreak + lines);
    }

    bool m_keepsAnchors = true;
};

} // namespace

std::unique_ptr<FileEditor> makeYamlEditor(const FixtureFile& file, ChangeSet& edits)
{
    return std::make_unique<YamlEditor>(file, edits);
}

} // namespace fixtura
