#pragma once

#include "app/cli/command.h"

namespace fixtura::cli
{

/// Those of `check --format` that are for programs.
[[nodiscard]] QStringList reportFormats();

/// In JSON, paths start at the folder that was given. In the other formats they start at the repository's root, which
/// is what a code host expects.
[[nodiscard]] QString reportOf(const OpenProject& project, const Snapshot& snapshot, const Findings& findings,
                               const QString& format, bool isStrict);

} // namespace fixtura::cli
