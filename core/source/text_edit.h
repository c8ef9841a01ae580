#pragma once

#include "core/source/source_file.h"

namespace fixtura
{

struct TextEdit {
    Span span;
    QString text;

    bool operator==(const TextEdit&) const = default;
};

/// Edits to one version of one file. They do not overlap, and their spans all refer to that version.
struct FileEdits {
    SourcePtr source;
    QList<TextEdit> edits;
    /// The new version, where that is given whole. It may have another encoding, or be missing.
    SourcePtr replacement;
    /// For a new file, the path of the one whose place it takes, and whose owner and mode it gets.
    QString predecessor;

    [[nodiscard]] bool removes() const { return replacement && !replacement->exists(); }
    /// The edits by position. Insertions at one place keep their order.
    [[nodiscard]] QList<TextEdit> sorted() const;
    [[nodiscard]] SourcePtr applied() const;
    /// The edits that turn applied() back into the source.
    [[nodiscard]] QList<TextEdit> inverse() const;
};

/// The one edit that turns `before` into `after` and touches least.
[[nodiscard]] TextEdit difference(QStringView before, QStringView after);

} // namespace fixtura
