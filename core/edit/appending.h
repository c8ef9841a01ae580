#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The text of a set's YAML file with the records of another YAML text after its own. A label that the set has already
/// gets a number. `origin` is the path of the file that the records come from, whose own labels do not count.
Result<QString> withRecordsAppended(const FixtureSet& set, const FixtureFile& file, const QString& yaml,
                                    const QString& origin);

} // namespace fixtura
