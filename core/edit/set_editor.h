#pragma once

#include "core/edit/file_editor.h"
#include "core/resolve/snapshot.h"

#include <map>

namespace fixtura
{

/// Gathers the edits for changes to the records of one set, whichever of its files they are in. Applies nothing.
class SetEditor
{
public:
    SetEditor(const FixtureSet& set, ChangeSet& edits) : m_set(set), m_edits(edits) {}

    /// One call for each row.
    Result<> change(int row, const FieldChanges& changes);
    /// These two also add the records to the intent.
    Result<> append(const QList<NewRecord>& records);
    Result<> duplicate(int row, const NewRecord& copy);
    Result<> remove(int row);
    Result<> relabel(int row, const QString& label);
    Result<> removeKey(const QString& key);
    Result<> renameKey(const QString& key, const QString& newKey);

private:
    Result<FileEditor*> editorOf(int file);
    Result<FileEditor*> editorOfRow(int row);
    void intendToAdd(const NewRecord& record);

    const FixtureSet& m_set;
    ChangeSet& m_edits;
    std::map<int, std::unique_ptr<FileEditor>> m_editors;
};

/// Whether the row has source text of its own to change.
[[nodiscard]] bool isEditable(const FixtureSet& set, int row);

} // namespace fixtura
