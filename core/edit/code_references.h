#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// A label in Ruby code.
struct CodeReference {
    enum class Kind : quint8 {
        /// users(:ana)
        Accessor,
        /// identify(:ana), which does not say what set it means.
        Identify,
    };

    Kind kind = Kind::Accessor;
    SourcePtr source;
    /// The label alone, without colon or quotes.
    Span span;

    [[nodiscard]] QString label() const { return source->at(span).toString(); }
};

/// The Ruby files of the project's tests.
[[nodiscard]] QList<SourcePtr> testSources(const Snapshot& snapshot, const Sources& unsaved);

/// The accessor calls for the set and all `identify` calls, in the project's tests and in the ERB of its fixtures,
/// as far as they name one of the labels. Comments and strings that merely look like calls are passed over.
[[nodiscard]] QList<CodeReference> findCodeReferences(const Snapshot& snapshot, const QString& set,
                                                      const QSet<QString>& labels, const Sources& unsaved);

} // namespace fixtura
