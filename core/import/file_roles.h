#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The name of the set that a file is, or would be, in the project.
[[nodiscard]] QString setNameOfFile(const QString& path, const Snapshot* project);

/// Whether the file is one of the project's fixtures, and not just data to import.
[[nodiscard]] bool isFixtureOf(const QString& path, const Snapshot* project);

} // namespace fixtura
