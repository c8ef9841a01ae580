#pragma once

#include "core/schema/renamings.h"

namespace fixtura
{

/// Parses the app's newest migrations, and runs none.
[[nodiscard]] Renamings readRenamings(const QString& root);

} // namespace fixtura
