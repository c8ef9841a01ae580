#pragma once

#include "core/ide/lookup.h"
#include "core/renaming/rename.h"

namespace fixtura
{

/// A label under the cursor, with its record.
struct Mention {
    RowRef record;
    Span span;

    explicit operator bool() const { return bool(record); }
};

/// These serve fixture files and test code alike. `source` is the file's text as the snapshot has seen it.
[[nodiscard]] Mention mentionAt(const Snapshot& snapshot, const SourceFile& source, int offset);

/// It needs only the line up to the cursor to be well-formed, and may be given a later text.
[[nodiscard]] Completions completionsAt(const Snapshot& snapshot, const SourceFile& source, int offset);

/// Every place that refers to the record: those in fixtures, and then those in test code.
[[nodiscard]] QList<Reference> referencesTo(const Snapshot& snapshot, RowRef record, const Sources& unsaved);

} // namespace fixtura
