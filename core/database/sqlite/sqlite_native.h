#pragma once

#include "core/database/connection.h"

struct sqlite3;
struct sqlite3_stmt;

namespace fixtura
{

/// SQLite's own connection. Null for another engine, and where Qt's driver has a private copy of SQLite.
[[nodiscard]] sqlite3* sqliteHandle(Connection& connection);

/// The wire value in a column of the statement's current row.
[[nodiscard]] Value cellOf(sqlite3_stmt* statement, int column);

/// Unlike Qt's driver, it reads any text without loss.
Result<> streamNatively(sqlite3* database, const QString& sql, const RowVisitor& visit);

} // namespace fixtura
