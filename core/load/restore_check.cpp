#include "core/load/restore_check.h"

#include "core/backup/row_hash.h"
#include "core/database/dialect.h"
#include "core/load/table_writer.h"
#include "core/plan/row_matcher.h"

namespace fixtura
{
namespace
{

/// The backup of a table beside the stored one, in the columns that both have. A migration may have added or removed
/// others.
class Comparison
{
public:
    Comparison(Connection& connection, const TableRows& rows)
        : m_connection(connection), m_rows(rows),
          m_table(rows.table()), m_selectOptions{.condition = rows.scope().condition(connection.dialect(), m_table),
                                                 .readsChildTables = false}
    {
        const QStringList stored = m_table.storedColumnNames();
        for (qsizetype column = 0; column < m_table.columns.size(); ++column) {
            if (stored.contains(m_table.columns[column].name) && rows.allGive(column))
                m_columns.append({column, size_t(stored.indexOf(m_table.columns[column].name))});
        }
    }

    /// A column whose type has changed may spell the same value in another way.
    Result<bool> isEqual()
    {
        auto isSame = hasSameSum(Reading::Raw);
        if (!isSame || *isSame)
            return isSame;
        return hasSameSum(Reading::Typed);
    }

    Result<> repair()
    {
        if (m_table.primaryKey.isEmpty() || m_rows.identityColumns() != m_table.primaryKey) {
            FIXTURA_TRY(deleteReplacedRows(m_connection, m_rows));
            return insert(allPositionsOf(m_rows));
        }
        RowMatcher matcher(m_rows);
        QStringList deletions;
        std::vector<qsizetype> changed;
        FIXTURA_TRY(forEachRow(m_connection, m_table, m_selectOptions, [&](const Value::List& stored) {
            const qsizetype row = matcher.take(stored);
            if (row < 0)
                deletions.append(deletionOf(stored));
            else if (hashOf(row, Reading::Raw) != hashOf(stored, Reading::Raw))
                changed.push_back(row);
            return Result<>();
        }));
        FIXTURA_TRY(m_connection.execute(deletions));
        for (const qsizetype row : changed)
            FIXTURA_TRY(updateRow(m_connection, m_rows, row));
        return insert(matcher.rest());
    }

private:
    enum class Reading : quint8 { Raw, Typed };

    [[nodiscard]] quint64 addCell(quint64 hash, const Value& wire, qsizetype column, Reading reading) const
    {
        if (reading == Reading::Raw)
            return stableHash(wire, hash);
        return stableHash(typedValue(wire, m_table.columns[column]), hash);
    }

    [[nodiscard]] quint64 hashOf(qsizetype row, Reading reading) const
    {
        quint64 hash = 1;
        for (const auto& [column, place] : m_columns)
            hash = addCell(hash, m_rows.value(row, column).value_or(Value()), column, reading);
        return hash;
    }

    [[nodiscard]] quint64 hashOf(const Value::List& stored, Reading reading) const
    {
        quint64 hash = 1;
        for (const auto& [column, place] : m_columns)
            hash = addCell(hash, stored[place], column, reading);
        return hash;
    }

    /// Of the rows' hashes, so that their order does not count.
    Result<bool> hasSameSum(Reading reading)
    {
        quint64 sum = 0;
        for (qsizetype row = 0; row < m_rows.size(); ++row)
            sum += hashOf(row, reading);
        FIXTURA_TRY(forEachRow(m_connection, m_table, m_selectOptions, [&](const Value::List& stored) {
            sum -= hashOf(stored, reading);
            return Result<>();
        }));
        return sum == 0;
    }

    [[nodiscard]] QString deletionOf(const Value::List& stored) const
    {
        const Dialect& dialect = m_connection.dialect();
        QStringList conditions;
        for (const auto& [column, place] : m_columns) {
            if (const QString& name = m_table.columns[column].name; m_table.primaryKey.contains(name))
                conditions.append(dialect.quoteName(name) + u" = "_s + dialect.literal(stored[place]));
        }
        return u"DELETE FROM %1 WHERE %2"_s.arg(dialect.quoteOnly(m_table), conditions.join(u" AND "_s));
    }

    Result<> insert(const std::vector<qsizetype>& positions)
    {
        return insertRows(m_connection, m_rows, positions, [](qsizetype /*count*/) { return Result<>(); });
    }

    Connection& m_connection;
    const TableRows& m_rows;
    const Table& m_table;
    SelectOptions m_selectOptions;
    /// Each by its place in the table and in a stored row.
    QList<std::pair<qsizetype, size_t>> m_columns;
};

Result<bool> hasTakenRowIds(Connection& connection, const Table& table, const BackupTable& backup)
{
    const qsizetype column = backup.columns.indexOf(rowIdColumn);
    if (column < 0 || backup.scope.isWhole() || !table.hasHiddenRowId)
        return false;
    QStringList numbers;
    for (qsizetype row = 0; row < backup.rows->count(); ++row)
        numbers.append(QString::number(backup.rows->at(row, column).integer()));
    const Dialect& dialect = connection.dialect();
    const auto taken = connection.select(u"SELECT 1 FROM %1 WHERE %2 IN (%3) AND (%4) IS NOT TRUE LIMIT 1"_s.arg(
        dialect.quoteTable(table), rowIdColumn, numbers.join(u','), backup.scope.condition(dialect, table)));
    FIXTURA_TRY(taken);
    return !taken->empty();
}

} // namespace

Result<QList<Batch>> withoutTakenRowIds(Connection& connection, const Schema& catalog, QList<Batch> batches)
{
    for (Batch& batch : batches) {
        if (!batch.backup)
            continue;
        const Table* table = catalog.table(batch.tableName());
        if (!table)
            continue;
        const auto isTaken = hasTakenRowIds(connection, *table, *batch.backup);
        FIXTURA_TRY(isTaken);
        if (*isTaken) {
            BackupTable backup = *batch.backup;
            backup.leaveOut(rowIdColumn);
            batch.backup = std::make_shared<const BackupTable>(backup);
        }
    }
    return batches;
}

Result<QStringList> verifyRestored(Connection& connection, const std::vector<TableRows>& tables,
                                   const Triggers& triggers)
{
    // Repairing one table fires its triggers again, which may change another.
    constexpr int mostRounds = 3;
    for (int round = 0;; ++round) {
        QStringList differing;
        bool hasRepaired = false;
        for (const TableRows& rows : tables) {
            Comparison comparison(connection, rows);
            const auto isEqual = comparison.isEqual();
            FIXTURA_TRY(isEqual);
            if (*isEqual)
                continue;
            differing.append(rows.table().name);
            if (round < mostRounds && triggers.involve(rows.table().name)) {
                FIXTURA_TRY(comparison.repair());
                hasRepaired = true;
            }
        }
        if (!hasRepaired)
            return differing;
    }
}

} // namespace fixtura
