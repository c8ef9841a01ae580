#pragma once

#include "core/changes/revision.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// A record by its label, and one of its columns or lists. Without a column it stands for the whole record.
struct RevertedCell {
    QString label;
    QString column;
};

/// Edits that give cells or records of the named set what they had in the revision. To revert a whole record removes
/// one that was added since, and brings back one that was removed.
Result<ChangeSet> revertCells(const Revision& revision, const Snapshot& snapshot, const QString& name,
                              const QList<RevertedCell>& cells);

} // namespace fixtura
