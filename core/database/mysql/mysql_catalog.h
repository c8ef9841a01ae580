#pragma once

#include "core/database/connection.h"
#include "core/database/stored_code.h"
#include "core/schema/schema.h"

namespace fixtura
{

Result<Schema> readMysqlCatalog(Connection& connection);
Result<StoredCode> readMysqlStoredCode(Connection& connection);

} // namespace fixtura
