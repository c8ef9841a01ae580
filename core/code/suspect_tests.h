#pragma once

#include "core/code/test_code.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The test code as far as `unknown-label` needs it. To parse every test case would take most of the time of a check,
/// so one is passed over if it only ever asks for a record as in `users(:ana)`, with a label that exists.
[[nodiscard]] TestCodePtr readSuspectTestCode(const Snapshot& snapshot, ParseCache& cache);

} // namespace fixtura
