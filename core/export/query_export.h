#pragma once

#include "core/export/row_export.h"
#include "core/query/fixture_query.h"

namespace fixtura
{

/// As a table, as CSV, or as a JSON array of objects, in which a name that is taken already gets a number.
[[nodiscard]] QString exportQueryResult(const QueryResult& result, RowFormat format);

} // namespace fixtura
