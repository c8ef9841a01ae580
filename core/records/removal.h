#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// Records to delete, and what becomes of those that refer to them.
struct Removal {
    enum class Referrers : quint8 { Left, Repointed, Deleted };

    QString set;
    QStringList labels;
    Referrers referrers = Referrers::Left;
    /// The record of the same set that they are repointed to.
    QString replacement;
};

/// The other records that go if referrers are deleted, and theirs in turn. One that only lists a deleted record stays.
[[nodiscard]] QList<RowRef> dependentsOf(const Snapshot& snapshot, const QString& set, const QStringList& labels);

Result<ChangeSet> removeWithReferrers(const Snapshot& snapshot, const Removal& removal, const Sources& unsaved);

} // namespace fixtura
