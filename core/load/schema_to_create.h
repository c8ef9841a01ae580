#pragma once

#include "core/plan/load_job.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// What to make the job's database from: its own schema, and any other that has a table of the job's sets. Null if
/// there is none.
[[nodiscard]] std::shared_ptr<const SchemaToCreate> schemaToCreateFor(const Snapshot& snapshot, const LoadJob& job,
                                                                      bool isPrimary);

} // namespace fixtura
