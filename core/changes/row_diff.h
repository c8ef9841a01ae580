#pragma once

#include "core/changes/revision.h"

namespace fixtura
{

/// What one record has in a column or an inline list, on one side of a change.
struct CellVersion {
    /// What the database gets. Where that differs from run to run, it is the source text.
    Value value;
    /// The label or the enum's name that the value stands for, if any.
    QString name;
    /// False if the table has no such column on this side.
    bool hasColumn = true;
};

struct CellDifference {
    QString column;
    CellVersion from;
    CellVersion to;

    /// For people: labels and enum names, with their numbers only where the names are the same.
    [[nodiscard]] QString shownFrom() const;
    [[nodiscard]] QString shownTo() const;
};

struct RecordChange {
    enum class Kind : quint8 { Added, Removed, Changed };

    QString set;
    QString label;
    Kind kind = Kind::Changed;
    /// For an added or removed record, the values that it gives.
    QList<CellDifference> cells;
};

using RecordChanges = QList<RecordChange>;

/// How the rows of one set differ, which either side may lack. Comments, order, quoting, clocks, salts and random
/// values are no change. Fails if a file of the set cannot be read.
Result<RecordChanges> diffSet(const Revision& from, const Snapshot& to, const QString& set);

/// The names of the sets of both sides, sorted. Sets with a file outside the repository are left out, since git does
/// not know them and a link can lead to any file of the user's.
[[nodiscard]] QStringList setsToCompare(const Snapshot& from, const Snapshot& to);

/// Fails if an error of the whole project, such as a schema that cannot be read, is on one side only. All rows of
/// that side may then be wrong.
[[nodiscard]] Result<> requireComparable(const Snapshot& from, const Snapshot& to);

} // namespace fixtura
