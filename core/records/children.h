#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// A way in which the records of a set can belong to a record.
struct ChildKind {
    /// It may have no file yet.
    QString set;
    /// The key by which they refer to it.
    QString key;

    bool operator==(const ChildKind&) const = default;
};

/// By the models' associations and the tables' foreign keys, sorted by set.
[[nodiscard]] QList<ChildKind> childKindsOf(const Snapshot& snapshot, RowRef parent);

/// A label for a new child that names its parent too.
[[nodiscard]] QString labelForChild(const Snapshot& snapshot, const QString& parentLabel, const ChildKind& kind);

/// Adds a record that refers to the one at `set` and `label`.
Result<ChangeSet> addChild(const Snapshot& snapshot, const QString& set, const QString& label, const ChildKind& kind,
                           const QString& childLabel);

} // namespace fixtura
