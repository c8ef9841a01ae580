#pragma once

#include "core/load/batch.h"

namespace fixtura
{

/// A warning for each table that does not now hold the saved rows among the batches.
Result<QStringList> compareWithSaved(Connection& connection, const Schema& catalog, const QList<Batch>& batches);

} // namespace fixtura
