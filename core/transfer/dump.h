#pragma once

#include "core/database/connection.h"
#include "core/resolve/snapshot.h"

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
};

struct DumpedSet {
    QString name;
    QString yaml;
    int records = 0;
    QStringList columns;
};

/// Turns rows into fixtures. The same rows always give the same bytes. The project supplies models and known labels.
/// Of several databases it reads the one that has the first table.
Result<QList<DumpedSet>> dump(const QList<ConnectionSpec>& databases, const Snapshot& project,
                              const DumpOptions& options);

} // namespace fixtura
