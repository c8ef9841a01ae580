#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// Gives a set another name and the same rows. The accessors in tests and the selections follow, and the set names its
/// model if the new name does not lead there.
Result<ChangeSet> renameSet(const Snapshot& snapshot, const QString& name, const QString& newName,
                            const Sources& unsaved);

} // namespace fixtura
