#pragma once

#include "core/resolve/snapshot.h"

/// Values that follow chance or the clock are found by evaluating a project twice, at two times.
namespace fixtura
{

/// The project's code gets no secrets. `texts` take the place of the files with their paths.
[[nodiscard]] SnapshotPtr evaluateAt(const QString& root, Timestamp now, const Sources& texts = {});

/// Another year, month, day, hour, minute and second.
[[nodiscard]] Timestamp atAnotherTime(Timestamp now);

/// What differs between two evaluations of the same texts, in the form of Revision::volatileSources.
[[nodiscard]] QSet<QStringList> findVolatileSources(const Snapshot& first, const Snapshot& second);

} // namespace fixtura
