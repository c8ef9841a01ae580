#pragma once

#include "core/renaming/label_following.h"

namespace fixtura
{

/// Whether the set has ids of its own that its labels could take the place of.
[[nodiscard]] bool hasIdsToDrop(const FixtureSet& set);

/// Takes the explicit ids out of the sets, so that Rails makes them of the labels. The numbers that refer to those
/// records become labels, or calls of `identify` where a label cannot stand, as in a test's `Kiln.find(8)`.
Result<Renaming> dropIds(const Snapshot& snapshot, const QStringList& sets, const Sources& unsaved = {});

} // namespace fixtura
