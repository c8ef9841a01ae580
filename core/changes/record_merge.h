#pragma once

#include <QString>

namespace fixtura
{

struct MergedFile {
    /// With git's markers around each conflict.
    QString text;
    bool hasConflicts = false;
};

/// Merges two versions of a fixture file by record and by key, with their comments and ERB. What is not YAML, or has
/// Ruby statements that a side has changed, is merged by line.
[[nodiscard]] MergedFile mergeFixtureFile(const QString& base, const QString& ours, const QString& theirs);

} // namespace fixtura
