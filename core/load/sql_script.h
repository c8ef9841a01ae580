#pragma once

#include "core/plan/batch.h"

#include <functional>

namespace fixtura
{

/// A script for the engine's own client that replaces the rows of the sets' tables in one transaction.
Result<QString> sqlScript(const QList<SetPtr>& sets, Engine engine);
/// The same, a piece at a time. After a failure nothing has been written.
Result<> writeSqlScript(const QList<SetPtr>& sets, Engine engine, const std::function<void(const QString&)>& write);

} // namespace fixtura
