#pragma once

#include "core/load/table_writer.h"
#include "core/load/triggers.h"

namespace fixtura
{

/// The stored rows that appending these can change, and those that it will add. It may have more, up to all.
Result<RowScope> scopeOfAppend(Connection& connection, const TableRows& rows, const Triggers& triggers);

/// Updates the stored rows in the scope that the rows stand for. Gives the positions of the other rows.
Result<std::vector<qsizetype>> updatePresentRows(Connection& connection, const TableRows& rows, const RowScope& scope,
                                                 const RowsWritten& written);

} // namespace fixtura
