#pragma once

#include "core/dump/dump_fields.h"
#include "core/edit/set_editor.h"

namespace fixtura
{

/// Brings the rows of one table into the sets that exist, by the smallest text edits.
class DumpMerger
{
public:
    /// It adds to the edits, the counts and the warnings of `result`.
    DumpMerger(const DumpTable& table, const FixtureSet& set, DumpedSet& result)
        : m_table(table), m_set(set), m_result(result)
    {
    }

    /// `record` is the one that stands for the row, if any does.
    void merge(qsizetype row, const QString& label, RowRef record, const QList<DumpField>& fields);
    Result<> finish();

private:
    [[nodiscard]] bool agrees(qsizetype row, RowRef record, const DumpField& field) const;
    [[nodiscard]] bool isShared(RowRef record, const FieldChanges& changes);
    void addChanges(RowRef record, const DumpField& field, FieldChanges& changes);

    const DumpTable& m_table;
    const FixtureSet& m_set;
    DumpedSet& m_result;
    std::map<const FixtureSet*, SetEditor> m_editors;
    QList<NewRecord> m_added;
    /// The names of the anchors that are used in each file.
    std::map<const FixtureFile*, QSet<QString>> m_aliases;
    /// The values that differ, but that ERB makes.
    QStringList m_computed;
};

} // namespace fixtura
