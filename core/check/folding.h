#pragma once

#include "core/source/finding.h"

namespace fixtura
{

/// Tells each cause once, at its first place, with a count of the others. Takes the findings by file and position.
[[nodiscard]] Findings foldByCause(const Findings& findings);

} // namespace fixtura
