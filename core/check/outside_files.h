#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The findings with only their place and rule, where they lie in a file outside the project's repository. A link can
/// lead to any file of the user's, and a check's output is often published.
[[nodiscard]] Findings withoutOutsideValues(const Snapshot& snapshot, Findings findings);

} // namespace fixtura
