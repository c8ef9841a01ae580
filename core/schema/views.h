#pragma once

#include "core/schema/schema.h"
#include "core/schema/sql_tokens.h"

namespace fixtura
{

/// Adds the view if its query only picks and renames columns of one table that the schema has. To fill such a view is
/// to fill that table.
void addSimpleView(Schema& schema, const QString& name, SqlCursor query);

} // namespace fixtura
