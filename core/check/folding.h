#pragma once

#include "core/source/finding.h"

namespace fixtura
{

/// A mistake in a loop or under an anchor is found once for every record. This keeps the first.
[[nodiscard]] Findings withoutRepeats(const Findings& findings);

/// Tells each cause once, at its first place, with a count of the others. Takes the findings by file and position.
[[nodiscard]] Findings foldByCause(const Findings& findings);

} // namespace fixtura
