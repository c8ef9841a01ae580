#pragma once

#include "core/project/loading.h"

namespace fixtura
{

/// What a partial load does not write, and why.
struct LeftOut {
    QString set;
    /// Empty for a whole set, or for records that are not even known by their labels.
    QString label;
    Error reason;

    /// "kilns:brick", or the set alone.
    [[nodiscard]] QString name() const { return label.isEmpty() ? set : set + u':' + label; }
};

struct PartialLoad {
    QList<LoadJob> jobs;
    QList<LeftOut> leftOut;
};

/// The jobs for every record of the sets that can be loaded: all but those with an error, those that the database
/// refuses in a dry run, and those that need one of these. A table for which no record is left is not touched.
/// Fails if none is left at all, or for an error that concerns the whole project.
Result<PartialLoad> choosePartialLoad(const Snapshot& snapshot, const QList<SetPtr>& sets,
                                      const QList<ConnectionSpec>& databases, CreateMissing create,
                                      const LoadOptions& options);

} // namespace fixtura
