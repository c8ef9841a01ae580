#pragma once

#include "core/schema/schema.h"

namespace fixtura
{

class Dialect;

/// Some rows of a table, told by their values, or all of them.
struct RowScope {
    /// Picks rows by their values: the nth entry of each column's list describes the nth row. An empty one picks none.
    using Choice = QMap<QString, QStringList>;

    [[nodiscard]] bool isWhole() const { return choices.isEmpty(); }
    [[nodiscard]] QStringList columns() const;
    /// SQL for it. Empty for the whole table.
    [[nodiscard]] QString condition(const Dialect& dialect, const Table& table) const;
    /// The rows that are in either.
    [[nodiscard]] RowScope united(const RowScope& other) const;

    QList<Choice> choices;
};

} // namespace fixtura
