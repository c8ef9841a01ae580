#pragma once

#include "core/database/connection.h"
#include "core/schema/schema.h"

namespace fixtura
{

/// Makes, in SQLite, the schema's tables that the catalog lacks. SQL that belongs to another engine is left out.
Result<> createMissingTables(Connection& connection, const Schema& schema, const Schema& catalog);

} // namespace fixtura
