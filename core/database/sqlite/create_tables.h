#pragma once

#include "core/database/connection.h"
#include "core/schema/schema.h"

namespace fixtura
{

/// Makes, in SQLite, the schema's tables that the catalog lacks. SQL that belongs to another engine is left out.
/// The migrations are recorded if the database was empty, so that Rails finds none pending.
Result<> createMissingTables(Connection& connection, const Schema& schema, const Schema& catalog,
                             const QStringList& migrations);

} // namespace fixtura
