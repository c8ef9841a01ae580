#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The records whose labels hold the text or whose id it is, the best first. A call as in a test, `users(:david)`, or
/// `users:david`, looks in that set alone.
[[nodiscard]] QList<RowRef> findRecords(const Snapshot& snapshot, const QString& text, qsizetype most);

struct FoundValue {
    RowRef row;
    QString key;
    QString text;
};

/// The values that records give and that hold the text, in any set.
[[nodiscard]] QList<FoundValue> findValues(const Snapshot& snapshot, const QString& text, qsizetype most);

} // namespace fixtura
