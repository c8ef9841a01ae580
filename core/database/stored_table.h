#pragma once

#include "core/base/assertion.h"
#include "core/database/connection.h"
#include "core/schema/schema.h"

#include <span>

namespace fixtura
{

/// Which part of a table to read.
struct SelectOptions {
    bool readsGenerated = false;
    /// SQL, in which the table is called t.
    QString condition;
    /// A limit of 0 is none.
    qsizetype limit = 0;
    qsizetype offset = 0;
    bool readsChildTables = true;
    /// SQL for an order that goes before that of the primary key.
    QString order;
};

/// Reads wire values by primary key, and holds few of them at a time. The columns are the table's stored ones, unless
/// the options has the generated ones too.
Result<> forEachRow(Connection& connection, const Table& table, const SelectOptions& options, const RowVisitor& visit);

/// Rows as a database holds them, in wire values that it takes back without loss.
struct StoredTable {
    static Result<StoredTable> read(Connection& connection, const Table& table, const SelectOptions& options = {});

    [[nodiscard]] qsizetype rowCount() const { return columns.isEmpty() ? 0 : std::ssize(cells) / columns.size(); }
    [[nodiscard]] const Value& at(qsizetype row, qsizetype column) const
    {
        FIXTURA_ASSERT(row >= 0 && row < rowCount());
        FIXTURA_ASSERT(column >= 0 && column < columns.size());
        return cells[size_t(row * columns.size() + column)];
    }

    QString name;
    QStringList columns;
    std::vector<Value> cells;
};

/// The value that a wire value means in its column, so that the spellings of the engines compare equal.
[[nodiscard]] Value typedValue(const Value& wire, const Column& column);

/// Picks some columns out of the rows of a table, as typed values. One that the rows lack is NULL.
class ColumnPicker
{
public:
    ColumnPicker(const Table& table, const QStringList& columnsOfRows, const QStringList& wanted);
    Value::List operator()(std::span<const Value> row) const;

private:
    QList<std::pair<qsizetype, const Column*>> m_columns;
};

/// Reads the key that some columns of a stored table form, as FixtureSet::keyIn() would give it.
class KeyReader
{
public:
    KeyReader(const StoredTable& stored, const Table& table, const QStringList& columns);
    /// NULL if any part is, or if the table lacks one of the columns.
    Value operator()(qsizetype row) const;
    /// With NULL counted as a value.
    [[nodiscard]] Value::List parts(qsizetype row) const;

private:
    const StoredTable& m_stored;
    ColumnPicker m_picker;
};

} // namespace fixtura
