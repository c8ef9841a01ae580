#pragma once

#include "core/plan/batch.h"

namespace fixtura
{

/// A script for the engine's own client that replaces the rows of the sets' tables in one transaction.
Result<QString> sqlScript(const QList<SetPtr>& sets, Engine engine);

} // namespace fixtura
