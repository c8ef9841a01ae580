#pragma once

#include "core/database/bulk_command.h"
#include "core/database/connection.h"

namespace fixtura
{

/// COPY. Nothing if the client or the table stands in the way.
[[nodiscard]] std::optional<BulkCommand> copyCommand(Connection& connection, const Table& table);

} // namespace fixtura
