#pragma once

#include "core/load/loading.h"
#include "core/load/placeholders.h"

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

struct LoadRequest {
    QList<SetPtr> sets;
    QList<ConnectionSpec> databases;
    CreateMissing create = CreateMissing::No;
    /// Leaves out the records with an error, those that the database refuses in a dry run, and those that need one of
    /// these. A table for which no record is left is not touched.
    bool isPartial = false;
    /// Fills the cells that cannot be evaluated, so that their records need not be left out.
    bool usesPlaceholders = false;
    LoadOptions options;
};

struct PreparedLoad {
    QList<LoadJob> jobs;
    QList<LeftOut> leftOut;
    QList<Placeholder> placeholders;
};

/// The options that a request lacks to get past the errors of its sets.
struct WaysAround {
    bool placeholders = false;
    bool partial = false;
};

[[nodiscard]] WaysAround waysAroundErrors(const Snapshot& snapshot, const LoadRequest& request);

/// The one way from fixtures to jobs, for the command line, the window and the library. It fails if the sets have an
/// error. A partial load fails only if no record is left, or for an error that concerns the whole project.
Result<PreparedLoad> prepareLoad(const Snapshot& snapshot, const LoadRequest& request);

} // namespace fixtura
