#pragma once

#include "core/resolve/snapshot.h"

#include <functional>

namespace fixtura
{

/// The findings that depend on one set alone, those of its files among them.
[[nodiscard]] Findings checkSet(const FixtureSet& set);

/// Values that a model's `normalizes` would change. `askSandbox` gives no answers if it fails.
[[nodiscard]] Findings checkNormalizing(const FixtureSet& set,
                                        const std::function<Value::List(const Value::List&)>& askSandbox);

/// Repeated ids and unique values among the sets that fill one table.
[[nodiscard]] Findings checkTable(const QList<SetPtr>& sets);

/// Links that lead nowhere.
[[nodiscard]] Findings checkReferences(const Snapshot& snapshot, const FixtureSet& set);

/// Counter caches that disagree with the records that they count.
[[nodiscard]] Findings checkCounterCaches(const Snapshot& snapshot);

/// Sets in a folder that Rails also reads as a part of another set.
[[nodiscard]] Findings checkSharedFolders(const Snapshot& snapshot);

/// Labels that test code, or an attachment in a fixture, asks for and no record has. Empty if the snapshot has no
/// test code.
[[nodiscard]] Findings checkLabelsInTests(const Snapshot& snapshot);

/// Sets that tests cannot reach by the accessors that they call.
[[nodiscard]] Findings checkAccessors(const Snapshot& snapshot);

} // namespace fixtura
