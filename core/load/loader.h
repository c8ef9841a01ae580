#pragma once

#include "core/plan/load_job.h"

namespace fixtura
{

/// The functions are called on the loading thread, and are all optional.
struct Progress {
    std::function<void(qint64 rowsDone, qint64 rows)> report;
    std::function<bool()> isCancelled;
    /// Now and then while the old rows are backed up. How many there are is not known.
    std::function<void(qint64 rowsBackedUp)> reportBackedUp;
};

[[nodiscard]] QString describeBackup(qint64 rowsBackedUp);

struct LoadReport {
    qint64 rows = 0;
    int tables = 0;
    /// What happened that the counts do not tell.
    QStringList warnings;
};

/// Writes the rows, all or nothing, having backed up what they replace. With several databases, all are written and
/// verified before the first commits. `beforeCommit` is the last thing that can stop it. After a failure, it restores
/// what could not be rolled back.
Result<LoadReport> load(const QList<LoadJob>& jobs, const LoadOptions& options, const Progress& progress = {},
                        const std::function<Result<>()>& beforeCommit = {});

/// The same through a connection that is already open, and in no transaction.
Result<LoadReport> load(Connection& connection, const LoadJob& job, const LoadOptions& options);

} // namespace fixtura
