#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

class OwnRails;

/// Has the app's own Rails validate every record, in the test database and in a transaction that is rolled back.
/// What keeps it from doing so is one finding.
[[nodiscard]] Findings validateRecords(const Snapshot& snapshot, OwnRails& rails);

} // namespace fixtura
