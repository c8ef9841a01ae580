#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// What becomes of the records that the chosen ones refer to. A named selection always has them.
enum class Needed : quint8 { LeftOut, Included };

/// Some of a project's records.
struct Selection {
    /// Each item is a set, "set:label" or "@name". With none, it has all sets. For a set, whole sets are needed; for a
    /// record, records.
    static Result<Selection> of(const Snapshot& snapshot, const QStringList& items, Needed needed);

    /// In the project's order. One of which only some records are chosen is a copy without the others.
    QList<SetPtr> sets;
    /// The sets and records that these refer to, directly or not, and that are not among them.
    QStringList missing;
};

/// "orders:unpaid"
[[nodiscard]] QString itemFor(RowRef record);

/// Whether the finding is about the whole project, or about what the sets hold.
[[nodiscard]] bool concerns(const Finding& finding, const Snapshot& snapshot, const QList<SetPtr>& sets);

} // namespace fixtura
