#pragma once

#include "core/database/connection.h"
#include "core/database/stored_code.h"
#include "core/schema/schema.h"

namespace fixtura::postgresql
{

Result<Schema> readCatalog(Connection& connection);

/// The rules, and the triggers of tables that this role does not own. A load switches all others off.
Result<StoredCode> readStoredCode(Connection& connection);

} // namespace fixtura::postgresql
