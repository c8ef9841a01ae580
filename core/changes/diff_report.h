#pragma once

#include "core/changes/row_diff.h"

namespace fixtura
{

/// "added", "removed" or "changed", which scripts rely on.
[[nodiscard]] QString nameOf(RecordChange::Kind kind);
/// The same in the user's language.
[[nodiscard]] QString titleOf(RecordChange::Kind kind);

/// Such as "2 added, 0 changed, 1 removed".
[[nodiscard]] QString summaryOf(const RecordChanges& changes);

[[nodiscard]] QString diffAsJson(const RecordChanges& changes);
/// In these two, a change that many records of a set share is told once, and long values are cut to where they differ.
[[nodiscard]] QStringList diffAsLines(const RecordChanges& changes);
[[nodiscard]] QString diffAsMarkdown(const RecordChanges& changes);

} // namespace fixtura
