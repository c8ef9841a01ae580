#pragma once

#include "core/plan/load_job.h"

namespace fixtura
{

/// Copies the files of the jobs' Active Storage blobs to the environment's Disk services. Another file that has the
/// same key stays beside the new one, under a name that ends in ".replaced".
Result<> copyUploads(const QString& root, const QList<LoadJob>& jobs, const QString& environment);

} // namespace fixtura
