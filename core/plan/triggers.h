#pragma once

#include "core/plan/batch.h"
#include "core/plan/written_tables.h"

namespace fixtura
{

/// The triggers that stay on during a load, and the tables that they lead to.
class Triggers
{
public:
    /// The catalog must outlive the result.
    static Result<Triggers> read(Connection& connection, const Schema& catalog);

    [[nodiscard]] bool isEmpty() const { return m_entries.isEmpty(); }
    /// Whether the table has a trigger, or one writes to it.
    [[nodiscard]] bool involve(const QString& table) const;
    [[nodiscard]] bool writeTo(const QString& table) const;

    /// The tables that they may write to when these are written in any way.
    [[nodiscard]] QStringList reachOf(const QStringList& tables) const;
    /// The tables whose present rows they may change or delete, in consequence of these writes.
    [[nodiscard]] QStringList overwrittenAfter(const TableWrites& writes) const;
    /// A sentence for each trigger that these tables may set off, and whose writes cannot all be backed up.
    [[nodiscard]] QStringList caveatsFor(const QStringList& tables) const;

    /// Puts each table before those that its triggers write to.
    void sortSourcesFirst(std::vector<TableRows>& tables) const;
    /// Switches off those that would only disturb a restore of these tables. Gives the statements that bring them back.
    Result<QStringList> suspendFor(Connection& connection, const QStringList& restored) const;

private:
    struct Entry {
        Trigger trigger;
        WrittenTables written;
    };

    enum class Firing : quint8 { ByEvent, OnAnyWrite };
    /// The writes that triggers make, directly or not, in consequence of these.
    [[nodiscard]] TableWrites follow(const TableWrites& writes, Firing firing) const;
    [[nodiscard]] TableWrites follow(const QStringList& tables) const;
    [[nodiscard]] bool fires(const Trigger& trigger, const TableWrites& writes, Firing firing) const;

    const Schema* m_catalog = nullptr;
    QList<Entry> m_entries;
};

} // namespace fixtura
