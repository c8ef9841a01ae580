#pragma once

#include "core/database/connection.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

struct QueryResult {
    struct Heading {
        QString name;
        /// Where its values come from. Both are empty for an expression.
        QString table;
        QString column;
    };

    /// The record that a cell is of, by the label or the id that the same row has from its table. For a cell that is
    /// of no table, the first record that the row names.
    [[nodiscard]] RowRef recordAt(const Snapshot& snapshot, size_t row, qsizetype column) const;

    QList<Heading> headings;
    SqlRows rows;
    QList<SetPtr> setsRead;
    /// There were more rows than were asked for.
    bool isCut = false;
};

struct QueryOptions {
    /// Zero for all.
    size_t mostRows = 0;
    /// Asked now and then while the query runs.
    std::function<bool()> isCancelled;
};

/// Runs one SELECT, in SQLite's dialect, over the rows that a load would store. Each table has an extra column
/// `_label`. The database is in memory, and the statement can neither write nor open a file.
Result<QueryResult> queryFixtures(const Snapshot& snapshot, const QString& sql, const QueryOptions& options = {});

} // namespace fixtura
