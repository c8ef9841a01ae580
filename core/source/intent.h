#pragma once

#include <QHash>
#include <QSet>
#include <QString>

namespace fixtura
{

/// Which rows a change to fixtures is meant to affect. The change is refused if it turns out to affect any other.
struct Intent {
    /// A set's name and a label.
    using Record = std::pair<QString, QString>;

    void add(const Intent& other)
    {
        changed += other.changed;
        added += other.added;
        removed += other.removed;
        wholeSets += other.wholeSets;
        wholeFiles += other.wholeFiles;
        newLabels.insert(other.newLabels);
        newSetNames.insert(other.newSetNames);
        mayCauseFindings = mayCauseFindings || other.mayCauseFindings;
    }

    QSet<Record> changed;
    QSet<Record> added;
    QSet<Record> removed;
    /// Any row of these may change, come or go.
    QSet<QString> wholeSets;
    /// The same for the sets that these files belong to, before or afterwards.
    QSet<QString> wholeFiles;
    /// A renamed record keeps its values, but for those that come from its label, and all that referred to it still do.
    QHash<Record, QString> newLabels;
    QHash<QString, QString> newSetNames;
    /// The user has chosen the very values, as in the grid, so references may break and other rows may get errors.
    /// Their values must stay all the same.
    bool mayCauseFindings = false;
};

} // namespace fixtura
