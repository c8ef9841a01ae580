#pragma once

#include "core/plan/batch.h"

#include <QSet>

namespace fixtura
{

class OldOrphans;

/// The values of a foreign key that point at nothing.
struct DanglingValues {
    /// As makeKey() gives them.
    QSet<Value> keys;
    /// As SQL.
    QStringList tuples;
};

Result<DanglingValues> readDanglingValues(Connection& connection, const Schema& catalog, const Table& table,
                                          const ForeignKey& key);

/// Tells whether rows of the table have been deleted for the key.
using KeyVisitor = std::function<Result<bool>(const Table& table, const ForeignKey& key)>;

/// Visits each key of a table that is not loaded to one whose rows have gone, until there are no more deletions.
Result<> followDeletions(const Schema& catalog, const std::vector<TableRows>& loaded, const KeyVisitor& visit);

/// Called before the first change to a table that is not being loaded.
using BeforeChange = std::function<Result<>(const Table& table)>;

/// A load runs with foreign keys off, so a row that refers to a key which comes back is left alone. For a key that is
/// gone, this does in the other tables what the constraint asks for: delete or set NULL. Rows under a constraint that
/// refuses are deleted only if `deletesOrphans`. Gives the names of the tables that it changed.
Result<QStringList> applyOnDelete(Connection& connection, const Schema& catalog, const std::vector<TableRows>& loaded,
                                  const OldOrphans& spared, bool deletesOrphans, const BeforeChange& beforeChange);

/// What becomes of a loaded row whose key points at nothing.
enum class DanglingKeys {
    Refused,
    Allowed,
    /// They would be allowed, but this user cannot get them past the constraint.
    Impossible,
};

/// Fails, naming the record, if a foreign key from or to a changed table points at nothing. Gives warnings for those
/// that are allowed, as on MySQL keys into a table whose ids the database assigns always are. The error advises
/// deleting orphans only if `mayDeleteOrphans`.
Result<QStringList> verifyForeignKeys(Connection& connection, const Schema& catalog,
                                      const std::vector<TableRows>& loaded, const QStringList& alsoChanged,
                                      const OldOrphans& spared, DanglingKeys policy, bool mayDeleteOrphans);

} // namespace fixtura
