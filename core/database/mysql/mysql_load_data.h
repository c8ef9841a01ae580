#pragma once

#include "core/database/bulk_command.h"
#include "core/database/connection.h"

namespace fixtura
{

/// LOAD DATA. Nothing if the client, the server or the table stands in the way.
[[nodiscard]] std::optional<BulkCommand> loadDataCommand(Connection& connection, const Table& table);

} // namespace fixtura
