#pragma once

#include "core/source/finding.h"

namespace fixtura
{

/// The two versions between git's markers. Each must be empty or end in a line break.
[[nodiscard]] QString markedConflict(const QString& ours, const QString& theirs, const QString& lineBreak);

/// An error for each conflict that a merge has left in the text, with fixes that keep ours, theirs or both.
[[nodiscard]] Findings findConflicts(const SourcePtr& source);

} // namespace fixtura
