#include "core/load/chunks.h"

#include "core/base/logging.h"
#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

/// Appends the first row, and as many more as keep the statement within `length`. Returns how many it took.
size_t appendTuples(QString& sql, const Dialect& dialect, const TableRows& rows, RowPositions positions,
                    const QBitArray& columns, qsizetype length)
{
    QString tuple;
    size_t count = 0;
    for (; count < positions.size(); ++count) {
        tuple.resize(0);
        appendTuple(tuple, dialect, rows, positions[count], columns);
        if (count > 0 && sql.size() + tuple.size() > length)
            break;
        if (count > 0)
            sql += u',';
        sql += tuple;
    }
    return count;
}

Result<> sendRow(Connection& connection, const TableRows& rows, qsizetype row, const QString& sql)
{
    if (const auto sent = connection.execute(sql); !sent)
        return rows.blame(row, sent.error().message);
    return {};
}

Result<> sendLongRow(Connection& connection, const TableRows& rows, qsizetype row)
{
    QStringList literals;
    for (qsizetype column = 0; column < rows.table().columns.size(); ++column) {
        const auto value = rows.value(row, column);
        if (!value)
            continue;
        const auto literal = connection.dialect().longLiteral(connection, *value, column);
        if (!literal)
            return rows.blame(row, literal.error().message, rows.table().columns[column].name);
        literals.append(*literal);
    }
    const QString head = insertHead(connection.dialect(), rows.table(), givenColumns(rows, row));
    return sendRow(connection, rows, row, head + u'(' + literals.join(u", "_s) + u')');
}

/// A failed statement does not say which of its rows was refused, so they are sent again one by one.
Result<> sendStatement(Connection& connection, const TableRows& rows, RowPositions positions, const QString& sql)
{
    if (positions.size() == 1)
        return sendRow(connection, rows, positions.front(), sql);
    const auto oneByOne = [&]() -> Result<> {
        for (const qsizetype row : positions)
            FIXTURA_TRY(sendRow(connection, rows, row, insertStatement(connection.dialect(), rows, row)));
        return {};
    };
    return sendOrElse(
        connection, rows, positions, [&] { return connection.execute(sql); }, oneByOne);
}

} // namespace

QBitArray givenColumns(const TableRows& rows, qsizetype row)
{
    QBitArray given(rows.table().columns.size());
    for (qsizetype column = 0; column < given.size(); ++column)
        given.setBit(column, rows.gives(row, column));
    return given;
}

size_t runLength(const TableRows& rows, RowPositions positions, const QBitArray& columns, size_t most)
{
    const auto differs = [&](qsizetype row) {
        for (qsizetype column = 0; column < columns.size(); ++column) {
            if (rows.gives(row, column) != columns.testBit(column))
                return true;
        }
        return false;
    };
    const RowPositions first = positions.first(std::min(positions.size(), most));
    return size_t(std::ranges::find_if(first, differs) - first.begin());
}

QString quoteColumns(const Dialect& dialect, const Table& table, const QBitArray& columns)
{
    QStringList names;
    for (qsizetype column = 0; column < columns.size(); ++column) {
        if (columns.testBit(column))
            names.append(table.columns[column].name);
    }
    return dialect.quoteNames(names);
}

QString insertHead(const Dialect& dialect, const Table& table, const QBitArray& columns)
{
    if (columns.count(true) == 0 && dialect.hasDefaultValuesClause())
        return u"INSERT INTO %1 DEFAULT VALUES"_s.arg(dialect.quoteTable(table));
    return u"INSERT INTO %1 (%2)%3 VALUES "_s.arg(dialect.quoteTable(table), quoteColumns(dialect, table, columns),
                                                  dialect.insertOptions());
}

void appendTuple(QString& sql, const Dialect& dialect, const TableRows& rows, qsizetype row, const QBitArray& columns)
{
    if (sql.endsWith(u"DEFAULT VALUES"))
        return;
    sql += u'(';
    bool isFirst = true;
    for (qsizetype column = 0; column < columns.size(); ++column) {
        if (!columns.testBit(column))
            continue;
        const auto value = rows.value(row, column);
        if (!isFirst)
            sql += u", "_s;
        isFirst = false;
        if (value)
            sql += dialect.literal(*value);
        else
            sql += dialect.absentLiteral(rows.table().columns[column]);
    }
    sql += u')';
}

QString insertStatement(const Dialect& dialect, const TableRows& rows, qsizetype row)
{
    const QBitArray given = givenColumns(rows, row);
    QString sql = insertHead(dialect, rows.table(), given);
    appendTuple(sql, dialect, rows, row, given);
    return sql;
}

Result<> sendOrElse(Connection& connection, const TableRows& rows, RowPositions positions,
                    const std::function<Result<>()>& attempt, const std::function<Result<>()>& instead)
{
    FIXTURA_TRY(connection.execute(u"SAVEPOINT fixtura_chunk"_s));
    const auto sent = attempt();
    if (sent)
        return connection.execute(u"RELEASE SAVEPOINT fixtura_chunk"_s);
    if (const auto undone = connection.execute(u"ROLLBACK TO SAVEPOINT fixtura_chunk"_s); !undone) {
        const Error& cause = sent.error().message.isEmpty() ? undone.error() : sent.error();
        return rows.blame(positions.front(), cause.message);
    }
    qCDebug(fallbackLog) << positions.size() << "rows of" << rows.table().name
                         << "were refused together, and are sent again";
    return instead();
}

ChunkMaker statementChunks(Connection& connection, const TableRows& rows, qsizetype length)
{
    const Table& table = rows.table();
    QBitArray columns(table.columns.size());
    for (qsizetype column = 0; column < columns.size(); ++column)
        columns.setBit(column, !table.columns[column].isGenerated());

    return [&connection, &rows, length, columns,
            head = insertHead(connection.dialect(), table, columns)](RowPositions positions) {
        // Without a rollback, rows cannot be sent twice.
        const bool takesMany = length > 0 && rows.table().canRollBack;
        QString sql;
        size_t count = 1;
        if (takesMany) {
            sql = head;
            count = appendTuples(sql, connection.dialect(), rows, positions, columns, length);
        } else {
            sql = insertStatement(connection.dialect(), rows, positions.front());
        }
        if (length > 0 && count == 1 && sql.size() > length)
            return Chunk{1,
                         [&connection, &rows, row = positions.front()] { return sendLongRow(connection, rows, row); }};
        return Chunk{count, [&connection, &rows, taken = positions.first(count), sql] {
                         return sendStatement(connection, rows, taken, sql);
                     }};
    };
}

} // namespace fixtura
