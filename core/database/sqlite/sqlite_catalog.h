#pragma once

#include "core/database/connection.h"
#include "core/database/stored_code.h"
#include "core/schema/schema.h"

namespace fixtura
{

Result<Schema> readSqliteCatalog(Connection& connection);
Result<StoredCode> readSqliteTriggers(Connection& connection);

} // namespace fixtura
