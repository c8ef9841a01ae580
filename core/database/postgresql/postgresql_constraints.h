#pragma once

#include "core/database/dialect.h"

namespace fixtura::postgresql
{

/// Each of these gives the statements that undo it before the commit.
Result<QStringList> suspendKeysAndTriggers(Connection& connection, const QList<const Table*>& tables);
Result<QStringList> suspendUnvalidatedChecks(Connection& connection, const QList<const Table*>& tables);
Result<LiftedPolicies> liftRowSecurity(Connection& connection, const Schema& catalog);

/// What a script runs to do as suspendKeysAndTriggers() does, and to undo it.
[[nodiscard]] std::pair<QStringList, QStringList> scriptAroundKeysAndTriggers(const QList<const Table*>& tables);

} // namespace fixtura::postgresql
