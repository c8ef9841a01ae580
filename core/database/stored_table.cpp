#include "core/database/stored_table.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/database/dialect.h"
#include "core/resolve/cast.h"
#include "core/resolve/fixture_set.h"

#include <QTimeZone>

namespace fixtura
{

Result<StoredTable> StoredTable::read(Connection& connection, const Table& table, const Excerpt& excerpt)
{
    const Dialect& dialect = connection.dialect();
    StoredTable stored{table.name, excerpt.readsGenerated ? table.columnNames() : table.storedColumnNames()};
    QList<const Column*> columns;
    QStringList expressions;
    for (const QString& name : std::as_const(stored.columns)) {
        columns.append(table.column(name));
        expressions.append(dialect.readExpression(*columns.last()));
    }
    // Qualified, or the order would be that of the text which the expression of the same name gives.
    QStringList order;
    for (const QString& name : table.primaryKey)
        order.append(u"t."_s + dialect.quoteName(name));
    QString source = dialect.quoteTable(table);
    if (!excerpt.readsHeirs && !table.heirs.isEmpty())
        source.prepend(u"ONLY "_s);
    QString sql = u"SELECT %1 FROM %2 t"_s.arg(expressions.join(u", "_s), source);
    if (!excerpt.condition.isEmpty())
        sql += u" WHERE "_s + excerpt.condition;
    if (!order.isEmpty())
        sql += u" ORDER BY "_s + order.join(u", "_s);
    if (excerpt.limit > 0)
        sql += u" LIMIT %1 OFFSET %2"_s.arg(excerpt.limit).arg(excerpt.offset);
    FIXTURA_TRY(connection.forEachCell(sql, [&](int column, Value value) {
        stored.cells.push_back(dialect.fromRead(std::move(value), *columns.at(column)));
    }));
    return stored;
}

Value typedValue(const Value& wire, const Column& column)
{
    if (wire.isNull() || column.isArray)
        return wire;
    switch (column.type) {
    case ColumnType::Json: {
        const auto parsed = parseJson(wire.toBytes());
        return parsed ? *parsed : wire;
    }
    case ColumnType::Integer:
    case ColumnType::Float:
    case ColumnType::Decimal:
        // SQLite keeps whatever it was given.
        if (!wire.is(Value::Kind::Integer) && !isNumber(wire.toString()))
            return wire;
        break;
    case ColumnType::Interval:
    case ColumnType::Text: return wire.is(Value::Kind::Binary) ? wire : Value(wire.toString());
    default: break;
    }
    const Value typed = cast(wire, column, {});
    return typed.isNull() ? wire : typed;
}

KeyReader::KeyReader(const StoredTable& stored, const Table& table, const QStringList& columns) : m_stored(stored)
{
    for (const QString& name : columns)
        m_columns.append({table.column(name) ? stored.columns.indexOf(name) : -1, table.column(name)});
}

Value::List KeyReader::parts(qsizetype row) const
{
    Value::List values;
    for (const auto& [index, column] : m_columns)
        values.push_back(index < 0 ? Value() : typedValue(m_stored.at(row, index), *column));
    return values;
}

Value KeyReader::operator()(qsizetype row) const
{
    return makeKey(parts(row));
}

} // namespace fixtura
