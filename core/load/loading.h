#pragma once

#include "core/load/loader.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// The sets of a Selection of these items, without what they need.
Result<QList<SetPtr>> chooseSets(const Snapshot& snapshot, const QStringList& names);

/// The errors that stand in the way of loading the sets.
[[nodiscard]] Findings blockersOf(const Snapshot& snapshot, const QList<SetPtr>& sets);
/// Fails with the first of the errors, and a count of the others.
Result<> requireNone(const Findings& errors);
/// Fails if there are blockersOf() the sets.
Result<> requireLoadable(const Snapshot& snapshot, const QList<SetPtr>& sets);

/// The database of the table's model, or the one whose schema has it, or else the primary one.
Result<ConnectionSpec> databaseOfTable(const QList<ConnectionSpec>& databases, const AppFacts& app,
                                       const QString& table);

/// The place in the list of the database that the model's sets go to. A lone one that was given by URL takes them all.
Result<qsizetype> databaseOfModel(const QList<ConnectionSpec>& databases, const Model* model);

/// Where sets would go.
struct Destinations {
    /// For each database, the names of its sets.
    QList<QStringList> sets;
    /// For each set that has no database, its name and the reason.
    QStringList refusals;
};

[[nodiscard]] Destinations destinationsOf(const QList<SetPtr>& sets, const QList<ConnectionSpec>& databases);

/// Whether the rows differ with the environment that gets them, by its keys or its storage service.
[[nodiscard]] bool dependsOnEnvironment(const Snapshot& snapshot);

enum class CreateMissing { No, Yes };

/// Sends each set to its model's database, whether or not it has errors. prepareLoad() is the way to a load.
Result<QList<LoadJob>> shareAmongDatabases(const Snapshot& snapshot, const QList<SetPtr>& sets,
                                           const QList<ConnectionSpec>& databases, CreateMissing create);

/// Loads the jobs, and copies the files of the sets' Active Storage blobs to their Disk services.
Result<LoadReport> loadFixtures(const QString& root, const QList<LoadJob>& jobs, const LoadOptions& options,
                                const Progress& progress = {});

/// The result line of a load or a restore.
[[nodiscard]] QString describeLoad(const LoadReport& report, const QList<LoadJob>& jobs, const LoadOptions& options);

} // namespace fixtura
