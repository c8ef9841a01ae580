#pragma once

#include "core/edit/slots.h"
#include "core/new_records/new_sets.h"

/// Changes to records and columns. Each gives the text edits for it, and applies nothing.
namespace fixtura
{

struct CellInput {
    /// A label that the set lacks makes a new record.
    QString label;
    QString slot;
    Input input;
};

Result<ChangeSet> setCells(const Snapshot& snapshot, const QString& set, const QList<CellInput>& cells);

/// Keys, each with what was typed for it.
using TypedValues = QList<std::pair<QString, QString>>;

enum class NewIds : quint8 {
    /// The next numbers, if the set numbers its records itself.
    LikeNeighbours,
    /// Those that Rails derives from the labels, which are the ones that a reference by label leads to.
    OfLabels,
};

/// New records look like their neighbours, and come with their required columns and parents. The set may be new.
Result<ChangeSet> addRecords(const Snapshot& snapshot, const QString& set, const QStringList& labels,
                             const TypedValues& values = {}, NewIds ids = NewIds::LikeNeighbours);
/// In CSV this moves up the labels below, and the references to them follow.
Result<ChangeSet> removeRecords(const Snapshot& snapshot, const QString& set, const QStringList& labels,
                                const Sources& unsaved = {});

/// Deletes all the files of the set.
Result<ChangeSet> removeSet(const Snapshot& snapshot, const QString& set);

/// Writes the slot into every record that lacks it: with its default, with an example if it is required, or as NULL.
Result<ChangeSet> addColumn(const Snapshot& snapshot, const QString& set, const QString& slot);
Result<ChangeSet> renameColumn(const Snapshot& snapshot, const QString& set, const QString& key, const QString& newKey);
Result<ChangeSet> removeColumn(const Snapshot& snapshot, const QString& set, const QString& slot);

/// A new file for the table, with one record.
Result<ChangeSet> createSet(const Snapshot& snapshot, const QString& table);

/// Labels that the set does not have yet: those that new CSV rows will get, or else numbered from the stem.
[[nodiscard]] QStringList freeLabels(const FixtureSet& set, qsizetype count, const QString& stem = {});

} // namespace fixtura
