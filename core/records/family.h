#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// A record of a tree of records that use one another.
struct Relative {
    RowRef record;
    /// The place in the list of the one through which it was found; -1 for the first.
    qsizetype foundThrough = -1;
    /// The key of the link between the two.
    QString key;
};

/// The record, those that refer to it, and theirs in turn, each once and after the one through which it was found.
/// A record that has one of these as its polymorphic has_one belongs to it too, as the detail of a delegated type
/// does. With `sets`, only records of those sets are followed.
[[nodiscard]] QList<Relative> familyOf(const Snapshot& snapshot, RowRef record,
                                       const std::optional<QStringList>& sets = {});

/// For each relative, a free label for its copy, which follows the change from the first one's label to `newLabel`.
[[nodiscard]] QStringList labelsForCopies(const QList<Relative>& family, const QString& newLabel);

} // namespace fixtura
