#pragma once

#include "core/records/records.h"

namespace fixtura
{

/// One of the cells of copyCells().
[[nodiscard]] QString clipboardCell(const Value& value);

/// Cells as spreadsheets exchange them, with tabs between them. No cell can run as a formula there.
/// With headers, the labels come first in each row and the keys stand above.
[[nodiscard]] QString copyCells(const Snapshot& snapshot, const FixtureSet& set, const QList<int>& rows,
                                const QList<Slot>& columns, bool withHeaders);

/// The source text of those of the same cells that ERB makes, in a form that only pasteCells() reads.
[[nodiscard]] QString copySources(const FixtureSet& set, const QList<int>& rows, const QList<Slot>& columns,
                                  bool withHeaders);

/// Where pasted cells go: into these records and slots from the top left, and then into new records.
struct PasteArea {
    QStringList labels;
    QStringList columns;
    /// The size of the selection, which a single pasted cell fills.
    qsizetype selectedRows = 1;
    qsizetype selectedColumns = 1;
    /// No record that exists may change, so a pasted label that is taken gets a number.
    bool makesNewRecords = false;
};

/// A first row of column names sends each column to its slot, and one named "label" sends each row to its record.
Result<ChangeSet> pasteCells(const Snapshot& snapshot, const QString& set, PasteArea area, const QString& text,
                             const QString& sources = {});

} // namespace fixtura
