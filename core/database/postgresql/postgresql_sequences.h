#pragma once

#include "core/database/connection.h"
#include "core/database/next_ids.h"
#include "core/schema/schema.h"

namespace fixtura::postgresql
{

/// These do for PostgreSQL what Dialect says of next ids.
Result<> resetSequences(Connection& connection, const Table& table);
Result<NextIds> readSequences(Connection& connection, const Table& table);
Result<> writeSequences(Connection& connection, const Table& table, const NextIds& nextIds);
Result<> shieldSequences(Connection& connection, const Table& table);

/// What a script runs to do as resetSequences() does.
[[nodiscard]] QStringList scriptForSequences(const Table& table);

} // namespace fixtura::postgresql
