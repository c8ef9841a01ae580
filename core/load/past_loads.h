#pragma once

#include "core/backup/history.h"
#include "core/plan/load_job.h"

namespace fixtura
{

/// What was saved before one load, of each database that it wrote to.
struct PastLoad {
    QList<std::pair<ConnectionSpec, SavedLoad>> parts;

    [[nodiscard]] QString describe() const;
};

/// Newest first.
Result<QList<PastLoad>> pastLoads(const QList<ConnectionSpec>& databases);

/// The jobs that bring back the rows from before the load.
Result<QList<LoadJob>> restoreJobs(const PastLoad& load);
/// The same by its number. 1 is the last load, 2 the one before it.
Result<QList<LoadJob>> restoreJobs(const QList<ConnectionSpec>& databases, int loadsBack = 1);

/// Of a restore, only the tables and columns that the databases still have.
Result<QList<LoadJob>> withoutWhatIsGone(QList<LoadJob> jobs);

} // namespace fixtura
