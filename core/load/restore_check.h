#pragma once

#include "core/plan/triggers.h"

namespace fixtura
{

/// Leaves out the row numbers of each backed-up part of a table if rows outside that part have taken any of them.
Result<QList<Batch>> withoutTakenRowIds(Connection& connection, const Schema& catalog, QList<Batch> batches);

/// Compares the tables with their backups, and sets right what triggers have changed. Gives the names of those that
/// still differ.
Result<QStringList> verifyRestored(Connection& connection, const std::vector<TableRows>& tables,
                                   const Triggers& triggers);

} // namespace fixtura
