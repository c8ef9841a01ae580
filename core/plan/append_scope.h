#pragma once

#include "core/plan/triggers.h"

namespace fixtura
{

/// The stored rows that appending these can change, and those that it will add. It may have more, up to all.
Result<RowScope> scopeOfAppend(Connection& connection, const TableRows& rows, const Triggers& triggers);

} // namespace fixtura
