#pragma once

#include "core/database/bulk_command.h"
#include "core/load/chunks.h"

namespace fixtura
{

/// The command for long runs of rows that give the same columns, and `otherwise` for the rest and for what it refuses.
[[nodiscard]] ChunkMaker tabbedChunks(Connection& connection, const TableRows& rows, BulkCommand command,
                                      ChunkMaker otherwise);

} // namespace fixtura
