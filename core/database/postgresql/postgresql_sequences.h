#pragma once

#include "core/database/connection.h"
#include "core/database/counters.h"
#include "core/schema/schema.h"

namespace fixtura::postgresql
{

/// These do for PostgreSQL what Dialect says of counters.
Result<> resetSequences(Connection& connection, const Table& table);
Result<Counters> readSequences(Connection& connection, const Table& table);
Result<> writeSequences(Connection& connection, const Table& table, const Counters& counters);
Result<> shieldSequences(Connection& connection, const Table& table);

/// What a script runs to do as resetSequences() does.
[[nodiscard]] QStringList scriptForSequences(const Table& table);

} // namespace fixtura::postgresql
