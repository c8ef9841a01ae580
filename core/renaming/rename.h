#pragma once

#include "core/renaming/label_following.h"

namespace fixtura
{

/// Edits that rename a record and every reference to it, in fixtures and in test code. Applies nothing.
Result<Renaming> renameLabel(const Snapshot& snapshot, const QString& set, const QString& label,
                             const QString& newLabel, const Sources& unsaved = {});

/// Fails if the set has the label, or if Rails would give no record by it.
Result<> requireFreeLabel(const FixtureSet& set, const QString& label);

/// A place that refers to a record.
struct Reference {
    SourcePtr source;
    Span span;
    /// Empty for test code.
    QString set;
    QString label;
    QString key;
};

[[nodiscard]] QList<Reference> referencesInFixtures(const Snapshot& snapshot, RowRef target);
[[nodiscard]] QList<Reference> referencesInCode(const Snapshot& snapshot, RowRef target, const Sources& unsaved);

} // namespace fixtura
