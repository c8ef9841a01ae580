#pragma once

#include "core/dump/dump_recognition.h"

namespace fixtura
{

/// The label of each dumped row, and the record that the project already has for it.
class DumpLabels
{
public:
    DumpLabels(const DumpSelection& selection, const Snapshot& project, const DumpOptions& options);

    [[nodiscard]] QString of(const DumpTable& table, qsizetype row) const
    {
        return m_rows[table.table->name].value(row).label;
    }
    [[nodiscard]] RowRef recordOf(const DumpTable& table, qsizetype row) const
    {
        return m_rows[table.table->name].value(row).record;
    }
    /// The label that gives the key once the dump is loaded, or nothing.
    [[nodiscard]] QString forKey(const QString& targetTable, const Value& key, const Column& column) const;
    /// Whether the row's id gives way to the one that Rails makes of its label.
    [[nodiscard]] bool takesIdFromLabel(const DumpTable& table, qsizetype row) const;
    /// The chosen rows in the order of the set that exists, and the new ones after them.
    [[nodiscard]] std::vector<qsizetype> orderedRows(const DumpTable& table) const;

private:
    struct Named {
        QString label;
        RowRef record;
    };

    void chooseLabels(const DumpTable& table, const RecordsByRow& records);
    [[nodiscard]] bool dropsIds(const DumpTable& table) const;

    const DumpSelection& m_selection;
    const Snapshot& m_project;
    const DumpOptions& m_options;
    QHash<QString, QHash<qsizetype, Named>> m_rows;
    /// The sets that spell out ids, to which other fixtures may refer.
    QSet<QString> m_setsWithIds;
    /// By table, the ids that fixtures refer to by number.
    QHash<QString, QSet<Value>> m_numbersInUse;
};

} // namespace fixtura
