#pragma once

#include "core/plan/batch.h"

#include <QBitArray>

#include <functional>

/// The ways in which rows travel to a database. A chunk is put together on one thread while the connection's own sends
/// the one before it.
namespace fixtura
{

using RowPositions = std::span<const qsizetype>;

struct Chunk {
    size_t rowCount = 0;
    /// An error names the record that the database refused.
    std::function<Result<>()> send;
};

/// Makes a chunk of as many of the first rows as it sees fit, and at least one.
using ChunkMaker = std::function<Chunk(RowPositions positions)>;

/// INSERT statements of about this many characters, which every engine takes.
[[nodiscard]] ChunkMaker statementChunks(Connection& connection, const TableRows& rows, qsizetype length);

/// Values bound through SQLite's own interface. Null where there is no sqliteHandle().
[[nodiscard]] ChunkMaker boundChunks(Connection& connection, const TableRows& rows);

/// Runs `attempt` under a savepoint. If that fails, it is undone and `instead` runs.
Result<> sendOrElse(Connection& connection, const TableRows& rows, RowPositions positions,
                    const std::function<Result<>()>& attempt, const std::function<Result<>()>& instead);

[[nodiscard]] QBitArray givenColumns(const TableRows& rows, qsizetype row);

/// How many of the first rows, up to `most`, give just these columns.
[[nodiscard]] size_t runLength(const TableRows& rows, RowPositions positions, const QBitArray& columns, size_t most);

[[nodiscard]] QString quoteColumns(const Dialect& dialect, const Table& table, const QBitArray& columns);

/// An INSERT up to its first tuple.
[[nodiscard]] QString insertHead(const Dialect& dialect, const Table& table, const QBitArray& columns);

/// Adds the row's values in these columns to an INSERT.
void appendTuple(QString& sql, const Dialect& dialect, const TableRows& rows, qsizetype row, const QBitArray& columns);

/// An INSERT for one row.
[[nodiscard]] QString insertStatement(const Dialect& dialect, const TableRows& rows, qsizetype row);

} // namespace fixtura
