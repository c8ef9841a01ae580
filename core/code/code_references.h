#pragma once

#include "core/code/label_uses.h"

namespace fixtura
{

/// A label in Ruby code.
struct CodeReference {
    enum class Kind : quint8 {
        /// users(:ana), or a helper that leads there.
        Accessor,
        /// identify(:ana), which does not say what set it means.
        Identify,
        /// It may be the label, or only look like it.
        Unsure,
    };

    Kind kind = Kind::Accessor;
    SourcePtr source;
    /// The label alone, without colon or quotes.
    Span span;
    QString label;
};

/// Where the tests, and the ERB of the fixtures, name one of these labels of the set.
[[nodiscard]] QList<CodeReference> findCodeReferences(const Snapshot& snapshot, const TestCode& code,
                                                      const FixtureSet& set, const QSet<QString>& labels);

/// Those tags of a fixture file that call `identify` or another method of FixtureSet, each read by itself.
[[nodiscard]] QList<TestFile> tagsThatMayNameLabels(const SourcePtr& source);

/// Those of the labels that the literal is, or that its pattern matches.
[[nodiscard]] QStringList labelsMatching(const Literal& literal, const QSet<QString>& labels);

} // namespace fixtura
