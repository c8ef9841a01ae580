#pragma once

#include "core/database/sqlite/create_schema.h"
#include "core/plan/batch.h"

namespace fixtura
{

/// The rows for one database.
struct LoadJob {
    ConnectionSpec spec;
    QList<Batch> batches;
    /// What a missing SQLite file or table is created from. Null if nothing may be created.
    std::shared_ptr<const SchemaToCreate> createFrom;
    /// Its rows may have foreign keys that point at nothing: the app's Rails loads such rows, or they were there
    /// before.
    bool letsKeysDangle = false;
    /// The environments that the app treats as it treats production.
    QStringList protectedEnvironments;
    /// Statements that make the session as it was when the rows were read.
    QStringList settingsOfBackupRows;

    [[nodiscard]] QStringList tableNames() const
    {
        QStringList names;
        for (const Batch& batch : batches)
            names.append(batch.tableName());
        return names;
    }
    [[nodiscard]] bool isRestore() const { return !batches.isEmpty() && batches.first().backup; }
};

struct LoadOptions {
    /// Inserts or updates by primary key, and deletes nothing.
    bool appends = false;
    /// Rolls back at the end.
    bool isDryRun = false;
    /// A plan lists the rows that change, and does not only count them.
    bool listsRows = true;
    /// Deletes the rows of other tables that would otherwise point at nothing and so stop the load.
    bool deletesOrphans = false;
    /// The production databases that may be loaded all the same, by name, with commas between them.
    QString allowedProduction;
    /// Off only for a test's own database.
    bool makesBackup = true;
    /// If it is set, a dry run tells it of each record that the database refuses, and goes on without that record.
    std::function<void(const Error& refusal)> noteRefusal;
};

} // namespace fixtura
