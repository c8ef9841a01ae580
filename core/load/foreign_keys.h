#pragma once

#include "core/load/batch.h"

namespace fixtura
{

/// Called before the first change to a table that is not being loaded.
using BeforeChange = std::function<Result<>(const Table& table)>;

/// A load runs with foreign keys off, so a row that refers to a key which comes back is left alone. For a key that is
/// gone, this does in the other tables what the constraint asks for: delete or set NULL. Rows under a constraint that
/// refuses are deleted only if `deletesOrphans`. Gives the names of the tables that it changed.
Result<QStringList> settleDependents(Connection& connection, const Schema& catalog,
                                     const std::vector<TableRows>& loaded, bool deletesOrphans,
                                     const BeforeChange& beforeChange);

/// What becomes of a loaded row whose key points at nothing.
enum class DanglingKeys {
    Refused,
    Allowed,
    /// They would be allowed, but this user cannot get them past the constraint.
    Impossible,
};

/// Fails, naming the record, if a foreign key from or to a changed table points at nothing. Gives warnings for those
/// that are allowed, as on MySQL keys into a table whose ids the database assigns always are.
Result<QStringList> verifyForeignKeys(Connection& connection, const Schema& catalog,
                                      const std::vector<TableRows>& loaded, const QStringList& alsoChanged,
                                      DanglingKeys policy);

/// What settleDependents() would do to one table.
struct Dependent {
    QString table;
    QString targetTable;
    ForeignKey::OnDelete action = ForeignKey::OnDelete::Refuse;
    qsizetype affectedRows = 0;
    qsizetype allRows = 0;
};

/// Foresees settleDependents() without writing anything.
Result<QList<Dependent>> foreseeDependents(Connection& connection, const Schema& catalog,
                                           const std::vector<TableRows>& loaded);

} // namespace fixtura
