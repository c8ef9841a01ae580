#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

/// The text edits for the quick fixes that findings carry. Nothing is applied to the files.
namespace fixtura
{

Result<ChangeSet> applyFix(const Snapshot& snapshot, const Finding& finding, const Fix& fix);

/// The findings whose first fix needs no judgement.
[[nodiscard]] Findings safelyFixable(const Snapshot& snapshot);

/// The first fix of each finding that has one.
Result<ChangeSet> applyFirstFixes(const Snapshot& snapshot, const Findings& findings);

} // namespace fixtura
