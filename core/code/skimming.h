#pragma once

#include "core/code/test_code.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The test code as far as `unknown-label` needs it: all helpers, and the test cases in which a scan of the text
/// finds a label that may be missing. Parsing every test case would take most of the time of a check.
[[nodiscard]] TestCodePtr readSuspectTestCode(const Snapshot& snapshot);

} // namespace fixtura
