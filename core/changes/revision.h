#pragma once

#include "core/changes/git.h"
#include "core/changes/row_comparison.h"

#include <future>

namespace fixtura
{

/// The rows of a project as one commit has it, or as its working tree does.
struct Revision {
    enum class Side {
        /// It is evaluated twice, to learn which values are volatile.
        From,
        To
    };

    /// The project's code gets no secrets, since the revision may be a stranger's. Files that git ignores, such as
    /// config/database.yml, are taken from the working tree.
    static Result<Revision> read(const QString& projectRoot, const QString& commit, Timestamp now, Side side);
    /// The commit, and then the working tree. Unless `now` is given, they are read at the present time.
    static Result<std::pair<Revision, Revision>> readWithWorkingTree(const QString& projectRoot, const QString& commit,
                                                                     std::optional<Timestamp> now);

    SnapshotPtr snapshot;
    /// Each as a set, a column and the source of a value that follows chance or the clock. With the last two empty, it
    /// says that the set's ERB makes other records or lists each time. The first to ask may have to wait for a
    /// sandbox.
    std::shared_future<QSet<QStringList>> volatileSources;
};

} // namespace fixtura
