#pragma once

#include "core/dump/dump_selection.h"

namespace fixtura
{

using RecordsByRow = QMap<qsizetype, RowRef>;

/// For each table, the records that the project already has for its rows. A record may have another id than its row:
/// an earlier dump has left the id to the label, or the database or ERB gives a new one at each load. It is then
/// recognised by its values, or else by its name.
[[nodiscard]] QHash<QString, RecordsByRow> recognizeRows(const DumpSelection& selection, const Snapshot& project,
                                                         const DumpOptions& options);

/// Labels can replace only a key that has no meaning of its own.
[[nodiscard]] bool canDropIds(const DumpTable& table);

/// The columns that a person would call a row by, the best first.
[[nodiscard]] QStringList tellingColumns(const DumpTable& table, const DumpOptions& options);

} // namespace fixtura
