#pragma once

#include "core/source/source_file.h"

namespace fixtura
{

/// Writes a file. A single-file fixture that has been emptied is removed, since its record is gone.
Result<> saveSource(const QString& root, const SourceFile& source);

/// Writes all the files or, as far as the disk allows, none: after a failure the earlier ones are put back.
/// Takes each file as it is and as it is to be.
Result<> saveTogether(const QString& root, const QList<std::pair<SourcePtr, SourcePtr>>& versions);

} // namespace fixtura
