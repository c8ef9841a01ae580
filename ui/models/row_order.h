#pragma once

#include "core/edit/slots.h"

#include <QMap>

namespace fixtura::ui
{

/// How a grid is sorted and filtered. Columns go by their slots' names, and an empty name is the label.
struct Arrangement {
    /// Nothing for the order of the file.
    std::optional<QString> sortColumn;
    Qt::SortOrder sortOrder = Qt::AscendingOrder;
    /// Text that must occur in a column, and text that must occur anywhere in the row.
    QMap<QString, QString> filters;
    QString search;
    /// Only the records that no test names and no used record refers to.
    bool isOnlyUnused = false;
    /// Only the records that differ from git's HEAD, which the caller of arrangeRows() sees to.
    bool isOnlyChanged = false;
};

/// The rows that pass the filters or have one of the `kept` labels, in order. It may run on any thread.
[[nodiscard]] std::vector<int> arrangeRows(const Snapshot& snapshot, const FixtureSet& set, const QList<Slot>& columns,
                                           const Arrangement& arrangement, const QSet<QString>& kept);

} // namespace fixtura::ui
