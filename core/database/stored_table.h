#pragma once

#include "core/database/connection.h"
#include "core/schema/schema.h"

namespace fixtura
{

/// Which part of a table to read.
struct Excerpt {
    bool readsGenerated = false;
    /// SQL, in which the table is called t.
    QString condition;
    /// A limit of 0 is none.
    qsizetype limit = 0;
    qsizetype offset = 0;
    bool readsHeirs = true;
};

/// Rows as a database holds them, in wire values that it takes back without loss.
struct StoredTable {
    /// By primary key.
    static Result<StoredTable> read(Connection& connection, const Table& table, const Excerpt& excerpt = {});

    [[nodiscard]] qsizetype rowCount() const { return columns.isEmpty() ? 0 : std::ssize(cells) / columns.size(); }
    [[nodiscard]] const Value& at(qsizetype row, qsizetype column) const
    {
        return cells[size_t(row * columns.size() + column)];
    }

    QString name;
    QStringList columns;
    std::vector<Value> cells;
};

/// The value that a wire value means in its column, so that the spellings of the engines compare equal.
[[nodiscard]] Value typedValue(const Value& wire, const Column& column);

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
    QList<std::pair<qsizetype, const Column*>> m_columns;
};

} // namespace fixtura
