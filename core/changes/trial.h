#pragma once

#include "core/project/project.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// Evaluates the project as it would be with the changes, and writes nothing. It fails, and names the place, if any
/// row, link or error would differ that the changes do not intend.
///
/// `before` is what `project` has last given for the `unsaved` texts.
Result<SnapshotPtr> tryOut(const ChangeSet& changes, Project& project, const Snapshot& before,
                           const Sources& unsaved = {});

} // namespace fixtura
