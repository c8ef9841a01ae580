#pragma once

#include "core/source/change_set.h"

namespace fixtura
{

/// Writes all the files or none. Relative paths are taken from `root`.
///
/// It fails if a file is no longer as the change set has read it. Each file keeps its owner, mode and links.
/// A signal waits until the commit is over. After a crash, rollBackInterruptedCommits() takes it back.
Result<> commit(const QString& root, const ChangeSet& changes);

/// Fails if the disk no longer has this version of the file.
Result<> requireUnchanged(const QString& root, const SourceFile& source);

/// For the start of a program. Gives a sentence for each commit that it took back, and each file that it could not.
[[nodiscard]] QStringList rollBackInterruptedCommits();

} // namespace fixtura
