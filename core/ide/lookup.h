#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The record, and the field in it, at a place in a fixture file.
struct SourceTarget {
    RowRef row;
    /// -1 on the label, or between fields.
    int field = -1;
};

[[nodiscard]] SetPtr setOfPath(const Snapshot& snapshot, const QString& path);

/// Of the rows of a loop it gives `preferredRow` if that is one of them, and else the first.
[[nodiscard]] SourceTarget targetAt(const FixtureSet& set, const QString& path, int offset, int preferredRow = -1);

/// The record that the reference at the offset leads to, or that has its label.
[[nodiscard]] RowRef definitionAt(const Snapshot& snapshot, const FixtureSet& set, const QString& path, int offset);

/// Where a link leads, or else the record that it misses only for its explicit id.
[[nodiscard]] RowRef destinationOf(const Snapshot& snapshot, const FixtureSet& set, const Link& link);

struct Completions {
    /// How many characters before the cursor a completion replaces.
    qsizetype typed = 0;
    QStringList words;
};

/// Columns, labels or enum values for a cursor at the end of `line`. It needs only that line to be well-formed.
[[nodiscard]] Completions completionsFor(const Snapshot& snapshot, const FixtureSet& set, const QString& line);

} // namespace fixtura
