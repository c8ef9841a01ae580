#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The set of this name. If it has no file yet, a set without records, whose first edit makes the file.
Result<SetPtr> setToFill(const Snapshot& snapshot, const QString& name);

/// A set without records, as a new YAML file at this path would be.
[[nodiscard]] SetPtr blankSet(const QString& name, const QString& path, const std::shared_ptr<const AppFacts>& app);

/// The name of the set that fills the table, or would.
[[nodiscard]] QString setNameFor(const Snapshot& snapshot, const QString& table);

} // namespace fixtura
