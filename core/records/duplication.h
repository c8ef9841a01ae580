#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

namespace fixtura
{

struct Duplicate {
    QString set;
    QString label;
    /// In a CSV file the copy gets the label of its position instead, unless it is the first of the list.
    QString newLabel;
};

/// Copies the records with their comments and ERB. Where one of them refers to another, its copy refers to that one's
/// copy. A value that would break a unique index is changed, and counts as a placeholder.
Result<ChangeSet> duplicateRecords(const Snapshot& snapshot, const QList<Duplicate>& duplicates);

} // namespace fixtura
