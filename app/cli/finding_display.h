#pragma once

#include "core/source/finding.h"

namespace fixtura::cli
{

/// For a terminal: the finding's description, its line of source, and carets under its place. NO_COLOR is honoured.
[[nodiscard]] QString illustrate(const Finding& finding, const QString& description);

} // namespace fixtura::cli
