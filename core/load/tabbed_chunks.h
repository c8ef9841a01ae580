#pragma once

#include "core/database/bulk_command.h"
#include "core/load/chunks.h"

namespace fixtura
{

/// Sends long runs of rows that give the same columns by the bulk command. Other rows, and those that the command
/// refuses, go through `otherwise`.
[[nodiscard]] ChunkMaker tabbedChunks(Connection& connection, const TableRows& rows, BulkCommand command,
                                      ChunkMaker otherwise);

} // namespace fixtura
