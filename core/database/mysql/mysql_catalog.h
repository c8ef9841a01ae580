#pragma once

#include "core/database/connection.h"
#include "core/schema/schema.h"

namespace fixtura
{

Result<Schema> readMysqlCatalog(Connection& connection);
/// Adds the tables of another database of the server, each under its name with that database's.
Result<> addMysqlDatabase(Connection& connection, const QString& database, Schema& catalog);

} // namespace fixtura
