#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura
{

/// A set in today's YAML. Paths are relative to the project's root.
struct Upgrade {
    QString set;
    QString path;
    QString yaml;
    /// The files that it takes the place of.
    QStringList obsolete;
    Findings findings;
    /// The files as they were read for it.
    Sources basis;

    /// "old files → new file"
    [[nodiscard]] QString describe() const;
};

/// Whether some of the set's files are CSV, single-file fixtures, name/data documents or .yaml.
[[nodiscard]] bool needsUpgrade(const FixtureSet& set);

/// Keeps labels, ids and ERB. A .yml file that the set already has under that path gets the records added.
Result<Upgrade> planUpgrade(const Snapshot& snapshot, const FixtureSet& set);

/// For those of the sets that need it.
Result<QList<Upgrade>> planUpgrades(const Snapshot& snapshot, const QList<SetPtr>& sets);

/// Fails if one of its files is no longer as it was read.
Result<> requireUntouched(const QString& root, const Upgrade& upgrade);

/// Writes the new file, and only then removes the obsolete ones.
Result<> applyUpgrade(const QString& root, const Upgrade& upgrade);

} // namespace fixtura
