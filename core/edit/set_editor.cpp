#include "core/edit/set_editor.h"

#include "core/base/assertion.h"
#include "core/base/ranges.h"
#include "core/erb/template.h"
#include "core/resolve/cast.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// The words in the text's tags of one kind that could be variables.
QSet<QString> variablesIn(const QString& text, Segment::Kind kind)
{
    static const QRegularExpression variable(uR"((?<![.\w])[a-z_]\w*)"_s);
    QSet<QString> words;
    for (const Segment& tag : splitTemplate(text)) {
        if (tag.kind != kind)
            continue;
        for (const auto& match : variable.globalMatch(text.mid(tag.code.begin, tag.code.end - tag.code.begin)))
            words.insert(match.captured());
    }
    return words;
}

/// Whether the field's tags would work outside of their loop too.
bool isErbThatStandsAlone(const FixtureFile& file, const Field& field)
{
    const QString source = file.source->at(field.valueSpan).toString();
    const bool isWholeValue = field.keySpan.end < field.valueSpan.begin && !source.contains(u'\n');
    if (!field.traits.testFlag(Trait::Erb) || file.format != Format::Yaml || !isWholeValue)
        return false;
    const QSet<QString> ofLoops = variablesIn(file.source->text(), Segment::Kind::Code);
    return !variablesIn(source, Segment::Kind::Output).intersects(ofLoops);
}

} // namespace

bool isEditable(const FixtureSet& set, int row)
{
    return !set.isJoin && !set.isStale() && !set.recordOf(row).traits.testFlag(Trait::Repeated);
}

Result<FileEditor*> SetEditor::editorOf(int file)
{
    if (m_set.isJoin)
        return Error{Tr::tr("These rows come from inline lists. Change the list in its own set.")};
    FIXTURA_TRY(m_set.requireReadable());
    std::unique_ptr<FileEditor>& editor = m_editors[file];
    if (!editor) {
        QHash<QString, Value> defaults;
        for (const Column& column : m_set.columns)
            defaults.insert(column.name, column.defaultValue);
        editor = FileEditor::of(*m_set.files[file], m_edits, defaults);
    }
    return editor.get();
}

Result<FileEditor*> SetEditor::editorOfRow(int row)
{
    FIXTURA_ASSERT(row >= 0 && row < m_set.rowCount());
    auto editor = editorOf(m_set.row(row).file);
    if (editor && !isEditable(m_set, row))
        return m_set.fileOf(row).source->errorAt(m_set.recordOf(row).span.begin,
                                                 Tr::tr("ERB makes this, so it can be changed only in the source."));
    return editor;
}

void SetEditor::intendToAdd(const NewRecord& record)
{
    m_edits.intent.added.insert({m_set.name, record.label});
    for (const QString& slot : record.placeholders)
        m_edits.intent.placeholders.append({{m_set.name, record.label}, slot});
}

Result<> SetEditor::change(int row, const FieldChanges& changes)
{
    const auto editor = editorOfRow(row);
    FIXTURA_TRY(editor);
    return (*editor)->change(m_set.recordOf(row), changes);
}

Result<> SetEditor::append(const QList<NewRecord>& records)
{
    if (records.isEmpty())
        return {};
    const auto editor = editorOf(0);
    FIXTURA_TRY(editor);
    for (const NewRecord& record : records)
        intendToAdd(record);
    return (*editor)->append(records);
}

Result<> SetEditor::duplicate(int row, const NewRecord& copy)
{
    if (isEditable(m_set, row)) {
        const auto editor = editorOfRow(row);
        FIXTURA_TRY(editor);
        intendToAdd(copy);
        return (*editor)->duplicate(m_set.recordOf(row), copy);
    }
    // A row of a loop has no text of its own, so what depends on the loop is written out.
    const FixtureFile& file = m_set.fileOf(row);
    NewRecord written = copy;
    for (const Field& field : file.fieldsOf(m_set.recordOf(row))) {
        const QString& key = file.keys[field.key];
        if (hasItem(copy.fields, key, &FieldChange::key))
            continue;
        if (isErbThatStandsAlone(file, field))
            written.fields.append({key, file.source->at(field.valueSpan).toString(), FieldChange::Kind::Verbatim});
        else if (field.traits.testFlag(Trait::Failed))
            return file.source->errorAt(
                field.valueSpan.begin,
                Tr::tr("This value comes from a loop and is not known, so it cannot be copied."));
        else
            written.fields.append({key, field.value});
    }
    return append({written});
}

Result<> SetEditor::remove(int row)
{
    const auto editor = editorOfRow(row);
    FIXTURA_TRY(editor);
    return (*editor)->remove(m_set.recordOf(row));
}

Result<> SetEditor::relabel(int row, const QString& label)
{
    const auto editor = editorOfRow(row);
    FIXTURA_TRY(editor);
    return (*editor)->relabel(m_set.recordOf(row), label);
}

Result<> SetEditor::removeKey(const QString& key)
{
    // editorOf() fails for a set that cannot be edited, even if it has no file.
    for (int file = 0; file < std::max<qsizetype>(m_set.files.size(), 1); ++file) {
        const auto editor = editorOf(file);
        FIXTURA_TRY(editor);
        FIXTURA_TRY((*editor)->removeKey(key));
    }
    return {};
}

Result<> SetEditor::renameKey(const QString& key, const QString& newKey)
{
    for (int file = 0; file < std::max<qsizetype>(m_set.files.size(), 1); ++file) {
        const auto editor = editorOf(file);
        FIXTURA_TRY(editor);
        FIXTURA_TRY((*editor)->renameKey(key, newKey));
    }
    return {};
}

} // namespace fixtura
