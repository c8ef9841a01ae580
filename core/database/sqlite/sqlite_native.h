#pragma once

#include "core/database/connection.h"

struct sqlite3;

namespace fixtura
{

/// SQLite's own connection. Null for another engine, and where Qt's driver has a private copy of SQLite.
[[nodiscard]] sqlite3* sqliteHandle(Connection& connection);

/// Unlike Qt's driver, it reads any text without loss.
Result<> streamNatively(sqlite3* database, const QString& sql, const RowVisitor& visit);

} // namespace fixtura
