#pragma once

#include "core/database/sqlite/fixture_query.h"
#include "core/export/row_export.h"

namespace fixtura
{

/// As a table, as CSV, or as a JSON array of objects, in which a name that is taken already gets a number.
[[nodiscard]] QString exportQueryResult(const QueryResult& result, RowFormat format);

} // namespace fixtura
