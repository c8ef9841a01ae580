#pragma once

#include "core/database/chunks.h"

namespace fixtura
{

/// A server's command that reads rows as lines, with tabs between the values and \N for NULL.
struct BulkCommand {
    static constexpr size_t fewestRows = 100;

    /// Whether it stores this wire value, or the lack of one, as an INSERT would. Null if it always does.
    bool (*takes)(const Column& column, const std::optional<Value>& wire) = nullptr;
    /// Does all that needs no connection, on any thread. The call that it gives stores all the lines, or fails.
    std::function<std::function<Result<>()>(const QString& quotedColumns, const QByteArray& lines)> prepare;
};

/// The command for long runs of rows that give the same columns, and `otherwise` for the rest and for what it refuses.
[[nodiscard]] ChunkMaker tabbedChunks(Connection& connection, const TableRows& rows, BulkCommand command,
                                      ChunkMaker otherwise);

/// PostgreSQL's COPY and MySQL's LOAD DATA. Nothing if the client, the server or the table stands in the way.
[[nodiscard]] std::optional<BulkCommand> copyCommand(Connection& connection, const Table& table);
[[nodiscard]] std::optional<BulkCommand> loadDataCommand(Connection& connection, const Table& table);

} // namespace fixtura
