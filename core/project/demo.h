#pragma once

#include "core/base/result.h"

namespace fixtura
{

/// Writes the demo app into the folder. Files that are already there are left as they are.
Result<> writeDemo(const QString& folder);

/// The user's own copy of the demo app, made on first use.
Result<QString> demoFolder();

} // namespace fixtura
