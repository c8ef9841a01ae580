#include "core/database/table_writer.h"

#include "core/database/dialect.h"

#include <QBitArray>
#include <QSqlError>
#include <QSqlQuery>

#include <future>

namespace fixtura
{
namespace
{

QBitArray givenColumns(const TableRows& rows, qsizetype row)
{
    QBitArray given(rows.table().columns.size());
    for (qsizetype column = 0; column < given.size(); ++column)
        given.setBit(column, rows.gives(row, column));
    return given;
}

QString insertHead(const Dialect& dialect, const Table& table, const QBitArray& given)
{
    QStringList names;
    for (qsizetype column = 0; column < given.size(); ++column) {
        if (given.testBit(column))
            names.append(table.columns[column].name);
    }
    if (names.isEmpty() && &dialect != &mysqlDialect())
        return u"INSERT INTO %1 DEFAULT VALUES"_s.arg(dialect.quoteTable(table));
    return u"INSERT INTO %1 (%2)%3 VALUES "_s.arg(dialect.quoteTable(table), dialect.quoteNames(names),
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
        sql += std::exchange(isFirst, false) ? QString() : u", "_s;
        sql += value ? dialect.literal(*value) : dialect.absentLiteral(rows.table().columns[column]);
    }
    sql += u')';
}

/// Starts on the work, unless it is too little to be worth a thread.
template <typename Work>
auto prepareAhead(size_t rows, Work work)
{
    return std::async(rows > 200 ? std::launch::async : std::launch::deferred, std::move(work));
}

/// Rows in a row that give the same columns, and their values.
struct BoundRows {
    std::span<const qsizetype> positions;
    QBitArray given;
    QVariantList values;
};

std::vector<BoundRows> bindRows(const TableRows& rows, std::span<const qsizetype> positions)
{
    std::vector<BoundRows> runs;
    for (const qsizetype& row : positions) {
        const QBitArray given = givenColumns(rows, row);
        if (runs.empty() || runs.back().given != given)
            runs.push_back({{&row, 0}, given});
        BoundRows& run = runs.back();
        run.positions = {run.positions.data(), run.positions.size() + 1};
        for (qsizetype column = 0; column < given.size(); ++column) {
            const auto value = rows.value(row, column);
            // SQLite takes either of these at the start of UTF-16 for a byte-order mark.
            const bool looksMarked =
                value && value->isText() &&
                (value->toString().startsWith(u'\uFEFF') || value->toString().startsWith(u'\uFFFE'));
            if (value)
                run.values.append(looksMarked ? QString(u'\uFEFF' + value->toString()) : toVariant(*value));
        }
    }
    return runs;
}

/// For SQLite, which has no DEFAULT in a tuple and no network to cross: one prepared statement for each set of columns.
Result<> insertBound(Connection& connection, const TableRows& rows, std::span<const qsizetype> positions,
                     const RowsWritten& written)
{
    QHash<QBitArray, std::shared_ptr<QSqlQuery>> statements;
    const auto prepareNext = [&] {
        const auto part = positions.first(std::min<size_t>(positions.size(), 500));
        positions = positions.subspan(part.size());
        return prepareAhead(part.size(), [&rows, part] { return bindRows(rows, part); });
    };
    for (auto next = prepareNext();;) {
        const std::vector<BoundRows> runs = next.get();
        if (runs.empty())
            return {};
        next = prepareNext();
        for (const BoundRows& run : runs) {
            const auto width = int(run.given.count(true));
            std::shared_ptr<QSqlQuery>& query = statements[run.given];
            if (!query) {
                query = std::make_shared<QSqlQuery>(connection.database());
                const QString marks = width == 0 ? QString() : u'(' + QStringList(width, u"?"_s).join(u',') + u')';
                if (!query->prepare(insertHead(connection.dialect(), rows.table(), run.given) + marks))
                    return rows.blame(run.positions.front(), toError(query->lastError()).message);
            }
            auto value = run.values.cbegin();
            for (const qsizetype row : run.positions) {
                for (int column = 0; column < width; ++column)
                    query->addBindValue(*value++);
                if (!query->exec())
                    return rows.blame(row, toError(query->lastError()).message);
            }
            FIXTURA_TRY(written(std::ssize(run.positions)));
        }
    }
}

/// A failed statement does not say which of its rows was refused, so they are sent again one by one.
Result<> insertChunk(Connection& connection, const TableRows& rows, std::span<const qsizetype> chunk,
                     const QString& sql)
{
    if (chunk.size() > 1)
        FIXTURA_TRY(connection.execute(u"SAVEPOINT fixtura_chunk"_s));
    const auto inserted = connection.execute(sql);
    if (inserted)
        return chunk.size() > 1 ? connection.execute(u"RELEASE SAVEPOINT fixtura_chunk"_s) : inserted;
    if (chunk.size() == 1 || !connection.execute(u"ROLLBACK TO SAVEPOINT fixtura_chunk"_s))
        return rows.blame(chunk.front(), inserted.error().message);
    for (const qsizetype row : chunk) {
        if (const auto alone = connection.execute(insertStatement(connection.dialect(), rows, row)); !alone)
            return rows.blame(row, alone.error().message);
    }
    return {};
}

Result<> insertInChunks(Connection& connection, const TableRows& rows, std::span<const qsizetype> positions,
                        qsizetype length, const RowsWritten& written)
{
    const Table& table = rows.table();
    QBitArray columns(table.columns.size());
    for (qsizetype column = 0; column < columns.size(); ++column)
        columns.setBit(column, !table.columns[column].isGenerated());
    const QString head = insertHead(connection.dialect(), table, columns);
    const Dialect& dialect = connection.dialect();
    const auto nextStatement = [&] {
        QString sql = head;
        QString tuple;
        size_t count = 0;
        // Without a rollback, rows cannot be sent twice.
        for (const size_t most = table.canRollBack ? positions.size() : 1; count < most; ++count) {
            tuple.resize(0);
            appendTuple(tuple, dialect, rows, positions[count], columns);
            if (count > 0 && sql.size() + tuple.size() > length)
                break;
            sql.append(count > 0 ? u","_s : QString()).append(tuple);
        }
        return std::pair(count, sql);
    };
    // The next statement is put together while the server works on this one.
    for (auto next = prepareAhead(0, nextStatement); !positions.empty();) {
        const auto [count, sql] = next.get();
        const auto chunk = positions.first(count);
        positions = positions.subspan(count);
        next = prepareAhead(positions.size(), nextStatement);
        FIXTURA_TRY(insertChunk(connection, rows, chunk, sql));
        FIXTURA_TRY(written(qsizetype(count)));
    }
    return {};
}

} // namespace

QString insertStatement(const Dialect& dialect, const TableRows& rows, qsizetype row)
{
    const QBitArray given = givenColumns(rows, row);
    QString sql = insertHead(dialect, rows.table(), given);
    appendTuple(sql, dialect, rows, row, given);
    return sql;
}

Result<> insertRows(Connection& connection, const TableRows& rows, const std::vector<qsizetype>& positions,
                    const RowsWritten& written)
{
    const auto length = connection.dialect().statementLength(connection);
    FIXTURA_TRY(length);
    return *length == 0 ? insertBound(connection, rows, positions, written)
                        : insertInChunks(connection, rows, positions, *length, written);
}

Result<> updateRow(Connection& connection, const TableRows& rows, qsizetype row)
{
    const Dialect& dialect = connection.dialect();
    const Table& table = rows.table();
    QStringList changes;
    QStringList conditions;
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        const QString& name = table.columns[column].name;
        if (const auto value = rows.value(row, column))
            (table.primaryKey.contains(name) ? conditions : changes)
                .append(dialect.quoteName(name) + u" = "_s + dialect.literal(*value));
    }
    if (changes.isEmpty() || conditions.isEmpty() || conditions.size() != table.primaryKey.size())
        return {};
    const auto updated = connection.execute(u"UPDATE %1 SET %2 WHERE %3"_s.arg(
        dialect.quoteTable(table), changes.join(u", "_s), conditions.join(u" AND "_s)));
    return updated ? updated : rows.blame(row, updated.error().message);
}

} // namespace fixtura
