#pragma once

#include "core/database/connection.h"
#include "core/schema/schema.h"

namespace fixtura
{

Result<Schema> readMysqlCatalog(Connection& connection);

} // namespace fixtura
