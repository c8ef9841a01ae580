#pragma once

#include "core/database/connection.h"
#include "core/database/stored_code.h"

namespace fixtura
{

Result<StoredCode> readMysqlStoredCode(Connection& connection);

} // namespace fixtura
