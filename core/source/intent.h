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
    /// A record and the name of one of its slots.
    using Cell = std::pair<Record, QString>;

    void add(const Intent& other)
    {
        changed += other.changed;
        added += other.added;
        removed += other.removed;
        wholeSets += other.wholeSets;
        wholeFiles += other.wholeFiles;
        newIds += other.newIds;
        placeholders += other.placeholders;
        newLabels.insert(other.newLabels);
        newSetNames.insert(other.newSetNames);
        mayCauseFindings |= other.mayCauseFindings;
        requiresSoundRecords |= other.requiresSoundRecords;
    }

    QSet<Record> changed;
    QSet<Record> added;
    QSet<Record> removed;
    /// Any row of these may change, come or go.
    QSet<QString> wholeSets;
    /// The same for the sets that these files belong to, before or afterwards.
    QSet<QString> wholeFiles;
    /// These get another id and keep their other values. References to them must follow.
    QSet<Record> newIds;
    /// The values of added records that no one has chosen.
    QList<Cell> placeholders;
    /// A renamed record keeps its values, but for those that come from its label, and all that referred to it still do.
    QHash<Record, QString> newLabels;
    QHash<QString, QString> newSetNames;
    /// The user has chosen the very values, as in the grid, so references may break and other rows may get errors.
    /// Their values must stay all the same.
    bool mayCauseFindings = false;
    /// Not even the added and changed records may get a new error.
    bool requiresSoundRecords = false;
};

} // namespace fixtura
