#include "core/edit/file_editor.h"

#include "core/base/ranges.h"
#include "core/erb/template.h"

#include <algorithm>

namespace fixtura
{

std::unique_ptr<FileEditor> FileEditor::of(const FixtureFile& file, ChangeSet& edits, QHash<QString, Value> defaults)
{
    if (file.format == Format::Csv)
        return makeCsvEditor(file, edits, std::move(defaults));
    if (file.format == Format::SingleFile)
        return makeSingleFileEditor(file, edits);
    return makeYamlEditor(file, edits);
}

Result<> FileEditor::renameKey(const QString& key, const QString& newKey)
{
    for (const Record& record : m_file.records) {
        const Field* field = m_file.field(record, key);
        if (!field)
            continue;
        if (m_file.field(record, newKey))
            return refusal(field->keySpan, Tr::tr("\"%1\" already has a value for %2.").arg(record.label, newKey));
        if (hasErb(m_source.at(field->keySpan)))
            return refusalToChangeErb(field->keySpan);
        replace(field->keySpan, spellKey(newKey));
    }
    return {};
}

void FileEditor::removeEntry(Span span)
{
    const QString& text = m_source.text();
    const Span lines = linesOf(span);
    const QStringView before = m_source.at({lines.begin, span.begin}).trimmed();
    const QStringView after = m_source.at({span.end, lines.end}).trimmed();
    const bool startsItsLine = before.isEmpty() || before == u"-";
    const bool endsItsLine = after.isEmpty() || after == u"," || after.startsWith(u'#');
    if (startsItsLine && endsItsLine)
        return replace(lines, {});
    if (after.startsWith(u',')) {
        span.end = int(text.indexOf(u',', span.end)) + 1;
        while (span.end < text.size() && isBlank(text[span.end]))
            ++span.end;
    } else if (before.endsWith(u',')) {
        span.begin = int(text.lastIndexOf(u',', span.begin - 1));
    }
    replace(span, {});
}

QString FileEditor::missingBreakAt(int offset) const
{
    if (offset <= 0 || isLineBreak(m_source.text()[offset - 1]))
        return {};
    return m_source.lineBreak();
}

QString FileEditor::editedLines(const Record& record, const ChangeSet& edits) const
{
    const Span lines = linesOf(record.span);
    FileEdits local{SourceFile::make({}, m_source.at(lines).toString())};
    for (const TextEdit& edit : edits.files().value(m_source.path()).edits)
        local.edits.append({{edit.span.begin - lines.begin, edit.span.end - lines.begin}, edit.text});
    return local.applied()->text();
}

Error FileEditor::refusalToChangeErb(Span span) const
{
    return refusal(span, Tr::tr("ERB makes this, so it can be changed only in the source."));
}

Result<> FileEditor::requireNoCode(Span span) const
{
    if (hasItem(splitTemplate(m_source.at(span)), Segment::Kind::Code, &Segment::kind))
        return refusalToChangeErb(span);
    return {};
}

} // namespace fixtura
