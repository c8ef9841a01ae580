#include "core/database/stored_table.h"

#include "core/base/assertion.h"
#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/database/dialect.h"
#include "core/resolve/cast.h"
#include "core/resolve/fixture_set.h"

#include <QTimeZone>

namespace fixtura
{
namespace
{

QStringList columnsOf(const Table& table, const SelectOptions& options)
{
    if (options.readsGenerated)
        return table.columnNames();
    return table.storedColumnNames();
}

Result<> readAtOnce(Connection& connection, const Table& table, const SelectOptions& options, const RowVisitor& visit)
{
    const Dialect& dialect = connection.dialect();
    std::vector<const Column*> columns;
    QStringList expressions;
    for (const QString& name : columnsOf(table, options)) {
        columns.push_back(table.column(name));
        expressions.append(dialect.readExpression(*columns.back()));
    }
    // Qualified, or the order would be that of the text which the expression of the same name gives.
    QStringList order;
    if (!options.order.isEmpty())
        order.append(options.order);
    for (const QString& name : table.primaryKey)
        order.append(u"t."_s + dialect.quoteName(name));
    const QString source = options.readsChildTables ? dialect.quoteTable(table) : dialect.quoteOnly(table);
    QString sql = u"SELECT %1 FROM %2 t"_s.arg(expressions.join(u", "_s), source);
    if (!options.condition.isEmpty())
        sql += u" WHERE "_s + options.condition;
    if (!order.isEmpty())
        sql += u" ORDER BY "_s + order.join(u", "_s);
    if (options.limit > 0)
        sql += u" LIMIT %1 OFFSET %2"_s.arg(options.limit).arg(options.offset);
    return dialect.stream(connection, sql, [&](Value::List& row) {
        for (size_t column = 0; column < row.size(); ++column)
            row[column] = dialect.fromRead(std::move(row[column]), *columns[column]);
        return visit(row);
    });
}

/// Goes on from the last id where there is one, since the server has to count its way to an offset.
Result<> readInPages(Connection& connection, const Table& table, const SelectOptions& options, const RowVisitor& visit)
{
    const Column* key = table.singleKeyColumn();
    qsizetype idColumn = -1;
    if (key && key->type == ColumnType::Integer)
        idColumn = columnsOf(table, options).indexOf(key->name);
    SelectOptions page = options;
    page.limit = connection.dialect().pageLength();
    for (;;) {
        qsizetype count = 0;
        Value lastId;
        FIXTURA_TRY(readAtOnce(connection, table, page, [&](Value::List& row) {
            ++count;
            if (idColumn >= 0)
                lastId = row[size_t(idColumn)];
            return visit(row);
        }));
        if (count < page.limit)
            return {};
        if (idColumn < 0) {
            page.offset += count;
            continue;
        }
        page.condition = u"t.%1 > %2"_s.arg(connection.dialect().quoteName(key->name), lastId.toString());
        if (!options.condition.isEmpty())
            page.condition += u" AND (%1)"_s.arg(options.condition);
    }
}

} // namespace

Result<> forEachRow(Connection& connection, const Table& table, const SelectOptions& options, const RowVisitor& visit)
{
    if (options.limit == 0 && connection.dialect().pageLength() > 0)
        return readInPages(connection, table, options, visit);
    return readAtOnce(connection, table, options, visit);
}

Result<StoredTable> StoredTable::read(Connection& connection, const Table& table, const SelectOptions& options)
{
    StoredTable stored{table.name, columnsOf(table, options)};
    FIXTURA_TRY(forEachRow(connection, table, options, [&](Value::List& row) {
        FIXTURA_ASSERT(std::ssize(row) == stored.columns.size());
        std::ranges::move(row, std::back_inserter(stored.cells));
        return Result<>();
    }));
    return stored;
}

Value typedValue(const Value& wire, const Column& column)
{
    if (isRawText(wire))
        return bytesOf(wire);
    if (wire.isNull() || column.isArray)
        return wire;
    switch (column.type) {
    case ColumnType::Json: {
        const auto parsed = parseJson(wire.toBytes());
        if (parsed)
            return *parsed;
        return wire;
    }
    case ColumnType::Integer:
    case ColumnType::Float:
    case ColumnType::Decimal:
        // SQLite keeps whatever it was given.
        if (!wire.is(Value::Kind::Integer) && !isNumber(wire.toString()))
            return wire;
        break;
    case ColumnType::Interval:
    case ColumnType::Text:
        if (wire.is(Value::Kind::Binary))
            return wire;
        return wire.toString();
    default: break;
    }
    Value typed = cast(wire, column, {});
    if (typed.isNull())
        return wire;
    return typed;
}

ColumnPicker::ColumnPicker(const Table& table, const QStringList& columnsOfRows, const QStringList& wanted)
{
    for (const QString& name : wanted) {
        if (const Column* column = table.column(name))
            m_columns.append({columnsOfRows.indexOf(name), column});
        else
            m_columns.append({-1, nullptr});
    }
}

Value::List ColumnPicker::operator()(std::span<const Value> row) const
{
    Value::List values;
    for (const auto& [index, column] : m_columns) {
        if (index < 0)
            values.push_back(Value());
        else
            values.push_back(typedValue(row[size_t(index)], *column));
    }
    return values;
}

KeyReader::KeyReader(const StoredTable& stored, const Table& table, const QStringList& columns)
    : m_stored(stored), m_picker(table, stored.columns, columns)
{
}

Value::List KeyReader::parts(qsizetype row) const
{
    FIXTURA_ASSERT(row >= 0 && (row < m_stored.rowCount() || m_stored.columns.isEmpty()));
    const auto width = size_t(m_stored.columns.size());
    return m_picker(std::span(m_stored.cells).subspan(size_t(row) * width, width));
}

Value KeyReader::operator()(qsizetype row) const
{
    return makeKey(parts(row));
}

} // namespace fixtura
