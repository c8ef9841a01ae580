#pragma once

#include "core/database/connection.h"
#include "core/schema/schema.h"

namespace fixtura
{

/// A trigger that stays on during a load.
struct Trigger {
    QString name;
    QString table;
    QString sql;
    /// The tables to save for undo when it may fire.
    QStringList changedTables;
    /// A restore of those tables can do without it, and the engine can drop it within a transaction.
    bool canBeSuspended = false;
};

/// In the order in which they were made.
Result<QList<Trigger>> readTriggers(Connection& connection, const Schema& catalog);

/// Drops the triggers that would only disturb a restore of these tables. Gives the statements that bring them back.
Result<QStringList> suspendTriggers(Connection& connection, const QList<Trigger>& triggers,
                                    const QStringList& restored);

} // namespace fixtura
