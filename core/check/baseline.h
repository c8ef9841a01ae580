#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// Findings that a project has accepted for now. It knows them by file, rule, record, key and the text that they mark,
/// and so in any language and on any line.
class Baseline
{
public:
    static constexpr int formatVersion = 1;
    /// The baseline that is used, if it exists, when no other is named.
    static constexpr QStringView usualFile = u".fixtura-baseline.json";

    /// `path` is relative to `root` or absolute.
    static Result<Baseline> read(const QString& root, const QString& path);
    [[nodiscard]] static QString textOf(const Snapshot& snapshot);

    /// Removes the accepted findings from the list and returns them. Those beyond the accepted count of their kind
    /// stay.
    Findings takeFrom(Findings& findings) const;

private:
    QHash<QStringList, qint64> m_counts;
};

} // namespace fixtura
