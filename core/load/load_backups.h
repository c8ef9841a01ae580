#pragma once

#include "core/backup/backup_store.h"
#include "core/plan/load_job.h"

namespace fixtura
{

/// The backups that one load or restore has taken, one of each database that it wrote to.
struct LoadBackups {
    QList<std::pair<ConnectionSpec, BackupInfo>> parts;

    [[nodiscard]] QString describe() const;
};

/// Newest first.
Result<QList<LoadBackups>> listBackups(const QList<ConnectionSpec>& databases);

/// The jobs that bring back the rows from before the load.
Result<QList<LoadJob>> restoreJobs(const LoadBackups& load);
/// The same by its number. 1 is the last load, 2 the one before it.
Result<QList<LoadJob>> restoreJobs(const QList<ConnectionSpec>& databases, int loadsBack = 1);

/// Of a restore, only the tables and columns that the databases still have.
Result<QList<LoadJob>> withoutWhatIsGone(QList<LoadJob> jobs);

} // namespace fixtura
