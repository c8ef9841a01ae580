#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// Puts the records of another YAML text after those of a set's YAML file. A label that the set has already
/// gets a number. `origin` is the path of the file that the records come from, whose own labels do not count.
Result<ChangeSet> appendRecords(const FixtureSet& set, const FixtureFile& file, const QString& yaml,
                                const QString& origin);

/// Deletes a file whose records its set now has from another one.
Result<ChangeSet> removeConvertedFile(const Snapshot& snapshot, const QString& path);

} // namespace fixtura
