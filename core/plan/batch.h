#pragma once

#include "core/backup/backup_table.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// Rows for one table, from a fixture set or from a backup.
struct Batch {
    SetPtr set;
    std::shared_ptr<const BackupTable> backup;

    [[nodiscard]] QString tableName() const { return set ? set->tableInDatabase() : backup->name; }
    [[nodiscard]] qsizetype rowCount() const { return set ? set->rowCount() : backup->rows->count(); }
};

/// All the rows that a load gives one table of a database.
class TableRows
{
public:
    TableRows(const Table& table, Engine engine) : m_table(&table), m_engine(engine) {}

    /// Fails if the rows have values for a column that the table lacks.
    Result<> add(const Batch& batch);

    [[nodiscard]] const Table& table() const { return *m_table; }
    [[nodiscard]] Engine engine() const { return m_engine; }
    [[nodiscard]] qsizetype size() const { return m_size; }
    /// The wire value for a column of the table; nothing if the row leaves it to the database.
    [[nodiscard]] std::optional<Value> value(qsizetype row, qsizetype column) const;
    [[nodiscard]] bool gives(qsizetype row, qsizetype column) const;
    /// Brings the rows' cells into the processor's cache. Read out of their order, each would be waited for.
    void prefetch(std::span<const qsizetype> positions) const;
    /// What the columns will mean once they are stored, with their literal defaults.
    [[nodiscard]] Value::List typedValues(qsizetype row, const QStringList& columns) const;
    /// The wire value that a row gets where it leaves the column out.
    [[nodiscard]] Value defaultOf(const Column& column) const;
    /// Whether every row gives the column.
    [[nodiscard]] bool allGive(qsizetype column) const;
    /// The columns that tell one row from another: the primary key if every row gives it, or else what they do give.
    [[nodiscard]] QStringList identityColumns() const;

    /// Whether the rows come from a backup.
    [[nodiscard]] bool isFromBackup() const { return m_parts.front().batch.backup != nullptr; }
    /// The stored rows that they replace.
    [[nodiscard]] RowScope scope() const;
    /// The time that their fixtures took for now, in seconds.
    [[nodiscard]] qint64 clock() const;
    [[nodiscard]] Origin originOf(qsizetype row, qsizetype column) const;

    [[nodiscard]] QString labelOf(qsizetype row) const;
    /// The message at the record that the row came from, or at its value for the column.
    [[nodiscard]] Error blame(qsizetype row, const QString& message, const QString& column = {}) const;
    [[nodiscard]] QStringList setNames() const;

private:
    struct Part {
        Batch batch;
        qsizetype firstRow;
        /// For each column of the table, the batch's own, or -1.
        std::vector<int> columns;
    };

    [[nodiscard]] const Part& partOf(qsizetype row) const;

    const Table* m_table;
    Engine m_engine;
    std::vector<Part> m_parts;
    qsizetype m_size = 0;
};

/// A cell as it goes to the database. Rails casts by the database's column, which MySQL may make otherwise than the
/// schema file says: a decimal of no size has no fraction there, and MariaDB's JSON is text.
[[nodiscard]] Value wireValueOf(RowRef record, int column, const Column& inDatabase, Engine engine);

/// The batches by table, with the tables that others refer to first, as far as cycles allow.
Result<std::vector<TableRows>> arrangeByTable(const QList<Batch>& batches, const Schema& catalog, Engine engine);

[[nodiscard]] QList<const Table*> tablesOf(const std::vector<TableRows>& tables);
[[nodiscard]] QStringList tableNamesOf(const std::vector<TableRows>& tables);
[[nodiscard]] const TableRows* findTable(const std::vector<TableRows>& tables, const QString& name);

/// The batches of these sets and of their inline lists.
[[nodiscard]] QList<Batch> batchesOf(const QList<SetPtr>& sets);

} // namespace fixtura
