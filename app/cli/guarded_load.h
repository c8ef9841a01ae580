#pragma once

#include "app/cli/command.h"
#include "core/plan/load_job.h"

namespace fixtura::cli
{

/// The options that `load` and `restore` share.
[[nodiscard]] QList<QCommandLineOption> guardedLoadOptions();

/// Shows the plan and asks where rows would be deleted, then loads with a progress bar and prints the result.
Outcome runGuardedLoad(const Invocation& invocation, const QString& root, const QList<LoadJob>& jobs,
                       LoadOptions options);

} // namespace fixtura::cli
