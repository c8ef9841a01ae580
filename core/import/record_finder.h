#pragma once

#include "core/import/import_cells.h"

namespace fixtura
{

/// For each row of the sheet, the row of the record that it updates, or -1 if it is new. A row with a key belongs to
/// the record with that key, and any other to a record with the same values. The sheet gets an error for each key that
/// is not unique.
[[nodiscard]] QList<int> findRecords(Sheet& sheet, const FixtureSet& set, const QList<ImportColumn>& columns,
                                     const ImportCells& cells);

} // namespace fixtura
