#pragma once

#include "core/schema/schema.h"
#include "core/schema/sql_syntax.h"

namespace fixtura
{

/// Adds the tables that the sandbox collected from a schema.rb: each call with its arguments and options.
void readSchemaCalls(const Value& calls, Schema& schema);

/// Adds the tables of a structure.sql from any of the three engines. Statements of other kinds are passed over.
void readStructureSql(QStringView sql, const SqlSyntax& syntax, Schema& schema);

} // namespace fixtura
