#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The findings that depend on one set alone, those of its files among them.
[[nodiscard]] Findings checkSet(const FixtureSet& set);

/// Repeated ids and unique values among the sets that fill one table.
[[nodiscard]] Findings checkTable(const QList<SetPtr>& sets);

/// Links that lead nowhere.
[[nodiscard]] Findings checkReferences(const Snapshot& snapshot, const FixtureSet& set);

/// Counter caches that disagree with the records that they count.
[[nodiscard]] Findings checkCounters(const Snapshot& snapshot);

/// Sets in a folder that Rails also reads as a part of another set.
[[nodiscard]] Findings checkSharedFolders(const Snapshot& snapshot);

/// Labels that test code asks for and no record has. Empty if the snapshot has no test code.
[[nodiscard]] Findings checkLabelsInTests(const Snapshot& snapshot);

} // namespace fixtura
