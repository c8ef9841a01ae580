#pragma once

#include "core/backup/ledger.h"
#include "core/backup/row_hash.h"
#include "core/plan/load_job.h"
#include "core/plan/row_matcher.h"

namespace fixtura
{

struct CellChange {
    QString column;
    /// The old and the new value, formatted for display.
    QString before;
    QString after;
};

struct RowChange {
    enum class Kind : quint8 { Added, Changed, Removed };

    Kind kind = Kind::Added;
    /// Its label or its key.
    QString name;
    QList<CellChange> cells;
    /// The stored row was made or edited by hand, so the fixtures cannot bring it back.
    bool isHandMade = false;

    /// As in a diff: "+ scout", and "name: Scout → Guard".
    [[nodiscard]] QString describe() const;
    [[nodiscard]] QString describe(const CellChange& cell) const;
};

struct TablePlan {
    static constexpr qsizetype mostDetails = 1000;

    QString table;
    QStringList sets;
    bool canRollBack = true;
    qsizetype added = 0;
    qsizetype changed = 0;
    qsizetype removed = 0;
    qsizetype unchanged = 0;
    /// Rows that would be changed or removed, and that are not as a load left them.
    qsizetype handMade = 0;
    /// Their primary keys, with slashes between the parts of one. Empty if the table has none.
    QStringList handMadeKeys;
    /// The first mostDetails of them.
    QList<RowChange> details;

    /// A row under planTitles().
    [[nodiscard]] QStringList summary() const;
};

/// Counts what becomes of each stored row of a table as it is read.
class TablePlanner
{
public:
    TablePlanner(const TableRows& rows, const Ledger::Entry& loaded, const LoadOptions& options);

    void addStoredRow(const Value::List& stored);
    [[nodiscard]] TablePlan finish();

private:
    [[nodiscard]] QList<CellChange> compare(qsizetype row, const Value::List& stored, bool isLoaded) const;
    [[nodiscard]] std::optional<CellChange> compareCell(qsizetype row, qsizetype column, const Value& before,
                                                        bool isLoaded) const;
    [[nodiscard]] QList<CellChange> cellsOfAdded(qsizetype row) const;
    [[nodiscard]] QList<CellChange> cellsOfRemoved(const Value::List& stored) const;
    [[nodiscard]] bool isFreshTime(qsizetype row, qsizetype column, const Value& before, const Value& after) const;
    [[nodiscard]] bool losesFilledValue(qsizetype row, const Value::List& stored) const;
    [[nodiscard]] QString nameOf(qsizetype row) const;

    const TableRows& m_rows;
    const Table& m_table;
    const Ledger::Entry& m_loaded;
    bool m_appends;
    qsizetype m_mostDetails;
    RowMatcher m_matcher;
    RowHasher m_hashOf;
    ColumnPicker m_keyOf;
    /// Each by its place in the table and in a stored row.
    QList<std::pair<qsizetype, size_t>> m_columns;
    TablePlan m_plan;
    /// By the new row.
    QMap<qsizetype, RowChange> m_changes;
};

} // namespace fixtura
