#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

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
    ChangeSet changes;

    /// "old files → new file"
    [[nodiscard]] QString describe() const;
};

/// Whether some of the set's files are CSV, single-file fixtures, name/data documents or .yaml.
[[nodiscard]] bool needsUpgrade(const FixtureSet& set);

/// Keeps labels, ids, comments and ERB. A .yml file that the set already has under that path gets the records added.
Result<Upgrade> planUpgrade(const Snapshot& snapshot, const FixtureSet& set);

/// For those of the sets that need it.
Result<QList<Upgrade>> planUpgrades(const Snapshot& snapshot, const QList<SetPtr>& sets);

/// Those of all the upgrades, as one.
[[nodiscard]] ChangeSet changesOf(const QList<Upgrade>& upgrades);

} // namespace fixtura
