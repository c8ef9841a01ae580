#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// A has_many needs no belongs_to, so a column can lead to a record although its own model does not say so.
struct UndeclaredLink {
    int row = 0;
    int column = 0;
    RowRef target;
};

/// Those that another model's `foreign_key:` option shows, or a name like kiln_id.
[[nodiscard]] QList<UndeclaredLink> undeclaredLinksOf(const Snapshot& snapshot, const FixtureSet& set);

} // namespace fixtura
