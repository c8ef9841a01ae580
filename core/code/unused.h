#pragma once

#include "core/code/test_code.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The records that no test names and no used record refers to, in the project's order. In a file that computes a set's
/// labels, any word counts as naming one. A test may still count or query them.
[[nodiscard]] QList<RowRef> unusedRecords(const Snapshot& snapshot, const TestCode& code);

} // namespace fixtura
