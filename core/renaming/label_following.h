#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

namespace fixtura
{

struct Renaming {
    ChangeSet edits;
    /// What changes besides the text, and what could not be followed.
    QStringList warnings;
};

/// Edits that make the references to some records of a set follow them to their new labels, in fixtures, test code and
/// selections. The records' own labels are left to the caller.
[[nodiscard]] Renaming followLabels(const Snapshot& snapshot, const FixtureSet& set,
                                    const QHash<QString, QString>& newLabels, const Sources& unsaved);

} // namespace fixtura
