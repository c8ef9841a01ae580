#pragma once

#include "core/source/finding.h"

namespace fixtura
{

/// Findings that a project has accepted for now. It knows them by file, rule, record, key and the text that they mark,
/// and so in any language and on any line.
class Baseline
{
public:
    static constexpr int formatVersion = 1;
    /// It counts if it exists.
    static constexpr QStringView usualFile = u".fixtura-baseline.json";

    /// `path` is relative to `root` or absolute.
    static Result<Baseline> read(const QString& root, const QString& path);
    [[nodiscard]] static QString textOf(const Findings& findings);

    /// Takes the accepted ones out, and gives them. One more of a kind than were accepted is new.
    Findings takeFrom(Findings& findings) const;

private:
    QHash<QStringList, qint64> m_counts;
};

} // namespace fixtura
