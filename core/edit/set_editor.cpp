#include "core/edit/set_editor.h"

#include "core/base/assertion.h"
#include "core/resolve/cast.h"

namespace fixtura
{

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
    // A row of a loop has no text of its own, so its values are written out.
    NewRecord written = copy;
    for (const Field& field : m_set.fileOf(row).fieldsOf(m_set.recordOf(row))) {
        const QString& key = m_set.fileOf(row).keys[field.key];
        if (std::ranges::count(copy.fields, key, &FieldChange::key) == 0)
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
