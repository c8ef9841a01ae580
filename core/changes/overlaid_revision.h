#pragma once

#include "core/changes/revision.h"
#include "core/settings/project_options.h"

namespace fixtura
{

/// Mostly just fixtures have changed. The working tree with their earlier texts then stands for the commit, which
/// spares writing it out, and the sandbox's recording serves both. Nothing if more has changed.
[[nodiscard]] std::optional<Revision> readInWorkingTree(const GitRepository& repository, const QString& commit,
                                                        const QString& root, const ProjectOptions& options,
                                                        const std::shared_future<SnapshotPtr>& present);

} // namespace fixtura
