#pragma once

#include "core/base/text.h"

#include <QHash>
#include <QStringList>

namespace fixtura
{

enum class Write : quint8 { Insert = 1, Update = 2, Delete = 4 };
Q_DECLARE_FLAGS(Writes, Write)
Q_DECLARE_OPERATORS_FOR_FLAGS(Writes)

/// A trigger, or a rule of PostgreSQL, that stays on during a load.
struct Trigger {
    QString name;
    /// Or a view.
    QString table;
    Writes events;
    QString body;
    /// Switches it off within a transaction. Empty if that cannot be done.
    QString suspend;
    /// Switches it on, whether or not it is off.
    QStringList resume;
};

/// The code that a database runs by itself when rows are written.
struct StoredCode {
    /// In the order in which they were made.
    QList<Trigger> triggers;
    /// The bodies of functions and procedures, and the queries of views that can be written to, by lower-case name
    /// with and without the schema.
    QMultiHash<QString, QString> routines;
    QMultiHash<QString, QString> views;
};

} // namespace fixtura
