#pragma once

#include "core/database/connection.h"
#include "core/plan/plan.h"
#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

#include <functional>

namespace fixtura
{

struct DumpOptions {
    QStringList tables;
    /// For a table named here, only the rows with these primary keys are taken, with every row that they refer to.
    /// The parts of a composite key are joined by slashes.
    QHash<QString, QStringList> keys;
    bool keepsIds = false;
    /// Each "column" or "table.column".
    QStringList leftOut;
    QStringList masked;
    /// Adds and updates records in the sets that exist, and leaves their other records alone.
    bool merges = false;
    /// The production databases that may be read all the same, by name, with commas between them.
    QString allowedProduction;
    /// Decrypts what a load would encrypt again. A value that the keys cannot read stays as it is.
    std::function<Result<Value::List>(const Value::List& questions)> decrypt;

    [[nodiscard]] bool leavesOut(const Table& table, const QString& column) const;
    [[nodiscard]] bool masks(const Table& table, const QString& column) const;
    [[nodiscard]] bool hides(const Table& table, const QString& column) const
    {
        return leavesOut(table, column) || masks(table, column);
    }
};

struct DumpedSet {
    QString name;
    QString yaml;
    int records = 0;
    QStringList columns;
    /// Of values that would not come back by a load, a sentence each.
    QStringList warnings;
    /// For a merge, what it does to the project's files.
    ChangeSet edits;
    int added = 0;
    int updated = 0;

    /// How many records it has, or has added and updated.
    [[nodiscard]] QString describe(const DumpOptions& options) const;
};

/// What a merge of all these sets does to the project's files.
[[nodiscard]] ChangeSet changesOf(const QList<DumpedSet>& sets);

/// Why a dump does not read this database unasked.
[[nodiscard]] Error refusalToDumpProduction(const ConnectionSpec& spec);

/// For a merge of the hand-made rows that the plans would change or remove. They keep their ids, to which rows of
/// other tables may refer.
[[nodiscard]] DumpOptions keepingLostRows(const QList<Plan>& plans, const Snapshot& project);

/// Turns rows into fixtures. The same rows always give the same bytes. The project supplies models and known labels.
/// Each table is read from its own database.
Result<QList<DumpedSet>> dump(const QList<ConnectionSpec>& databases, const Snapshot& project,
                              const DumpOptions& options);

/// Whether it is a message of Active Record Encryption.
[[nodiscard]] inline bool isCiphertext(const Value& value)
{
    return value.text().startsWith(u"{\"p\":");
}

} // namespace fixtura
