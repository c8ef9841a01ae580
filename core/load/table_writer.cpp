#include "core/load/table_writer.h"

#include "core/base/assertion.h"
#include "core/base/logging.h"
#include "core/base/parallel.h"
#include "core/database/dialect.h"
#include "core/load/tabbed_chunks.h"

#include <numeric>

namespace fixtura
{
namespace
{

/// The fastest way for these rows into their table.
Result<ChunkMaker> chunkMaker(Connection& connection, const TableRows& rows)
{
    if (ChunkMaker bound = boundChunks(connection, rows))
        return bound;
    const auto length = connection.dialect().statementLength(connection);
    FIXTURA_TRY(length);
    ChunkMaker statements = statementChunks(connection, rows, *length);
    if (size_t(rows.size()) < BulkCommand::fewestRows)
        return statements;
    if (const auto bulk = connection.dialect().bulkCommand(connection, rows.table()))
        return tabbedChunks(connection, rows, *bulk, statements);
    qCDebug(fallbackLog) << rows.table().name << "gets INSERT statements, since no bulk command is open to it";
    return statements;
}

} // namespace

Result<> insertRows(Connection& connection, const TableRows& rows, RowPositions positions, const RowsWritten& written)
{
    if (positions.empty())
        return {};
    const auto makeChunk = chunkMaker(connection, rows);
    FIXTURA_TRY(makeChunk);
    RowPositions rest = positions;
    for (Chunk next = (*makeChunk)(rest); !rest.empty();) {
        const Chunk chunk = std::exchange(next, {});
        FIXTURA_ASSERT(chunk.rowCount > 0 && chunk.rowCount <= rest.size());
        rest = rest.subspan(chunk.rowCount);
        QFutureSynchronizer<void> makingNext;
        if (!rest.empty())
            makingNext.addFuture(startInBackground([&] { next = (*makeChunk)(rest); }));
        FIXTURA_TRY(chunk.send());
        FIXTURA_TRY(written(qsizetype(chunk.rowCount)));
    }
    return {};
}

Result<> insertAcceptedRows(Connection& connection, const TableRows& rows, RowPositions positions,
                            const std::function<void(const Error&)>& noteRefusal)
{
    const QString savepoint = u"SAVEPOINT fixtura_trial"_s;
    FIXTURA_TRY(connection.execute(savepoint));
    auto inserted = insertRows(connection, rows, positions, [](qsizetype /*count*/) { return Result<>(); });
    if (inserted)
        return connection.execute(u"RELEASE "_s + savepoint);
    const auto undone = connection.execute({u"ROLLBACK TO "_s + savepoint, u"RELEASE "_s + savepoint});
    if (!undone || inserted.error().labels.isEmpty())
        return inserted;
    if (positions.size() == 1) {
        noteRefusal(inserted.error());
        return {};
    }
    const size_t half = positions.size() / 2;
    FIXTURA_TRY(insertAcceptedRows(connection, rows, positions.first(half), noteRefusal));
    return insertAcceptedRows(connection, rows, positions.subspan(half), noteRefusal);
}

void sortById(const TableRows& rows, std::vector<qsizetype>& positions)
{
    // Of several bad records in a file of usual size, the error should name the first.
    constexpr size_t few = 500;
    const Table& table = rows.table();
    const Column* key = table.singleKeyColumn();
    if (positions.size() <= few || !key || !key->isAutoIncrement)
        return;
    std::vector<std::pair<qint64, qsizetype>> byId;
    byId.reserve(positions.size());
    for (const qsizetype row : positions) {
        const auto id = rows.value(row, key - table.columns.constData());
        if (!id || !id->is(Value::Kind::Integer) || id->integer() == 0)
            return;
        byId.emplace_back(id->integer(), row);
    }
    std::ranges::sort(byId);
    std::ranges::transform(byId, positions.begin(), &std::pair<qint64, qsizetype>::second);
}

std::vector<qsizetype> allPositionsOf(const TableRows& rows)
{
    std::vector<qsizetype> positions(size_t(rows.size()));
    std::iota(positions.begin(), positions.end(), 0);
    return positions;
}

// DELETE and not TRUNCATE, which commits on MySQL.
Result<> deleteReplacedRows(Connection& connection, const TableRows& rows)
{
    const Dialect& dialect = connection.dialect();
    const Table& table = rows.table();
    QString sql = u"DELETE FROM "_s;
    // A backup has each child table as a table of its own.
    if (rows.isFromBackup())
        sql += dialect.quoteOnly(table);
    else
        sql += dialect.quoteTable(table);
    if (const RowScope scope = rows.scope(); !scope.isWhole())
        sql += u" WHERE "_s + scope.condition(dialect, table);
    return connection.execute(sql);
}

Result<> updateRow(Connection& connection, const TableRows& rows, qsizetype row)
{
    const Dialect& dialect = connection.dialect();
    const Table& table = rows.table();
    QStringList changes;
    QStringList conditions;
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        const QString& name = table.columns[column].name;
        const auto value = rows.value(row, column);
        if (!value)
            continue;
        const QString equation = dialect.quoteName(name) + u" = "_s + dialect.literal(*value);
        if (table.primaryKey.contains(name))
            conditions.append(equation);
        else
            changes.append(equation);
    }
    if (changes.isEmpty() || conditions.isEmpty() || conditions.size() != table.primaryKey.size())
        return {};
    const auto updated = connection.execute(u"UPDATE %1 SET %2 WHERE %3"_s.arg(
        dialect.quoteOnly(table), changes.join(u", "_s), conditions.join(u" AND "_s)));
    if (!updated)
        return rows.blame(row, updated.error().message);
    return {};
}

} // namespace fixtura
