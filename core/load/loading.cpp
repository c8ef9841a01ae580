#include "core/load/loading.h"

#include "core/base/ranges.h"
#include "core/check/folding.h"
#include "core/load/schema_to_create.h"
#include "core/load/uploads.h"
#include "core/project/selection.h"
#include "core/schema/table_names.h"
#include "core/target/database_config.h"
#include "core/target/model_connections.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// Two entries may name one schema of one database, and a second transaction there would wait for the first.
qsizetype firstEntryFor(const QList<ConnectionSpec>& databases, const ConnectionSpec& spec)
{
    const auto isSame = [&](const ConnectionSpec& other) {
        return !other.refusal && other.identity() == spec.identity() && other.searchPath() == spec.searchPath();
    };
    return std::ranges::find_if(databases, isSame) - databases.begin();
}

} // namespace

Result<QList<SetPtr>> chooseSets(const Snapshot& snapshot, const QStringList& names)
{
    const auto selection = Selection::of(snapshot, names, Needed::LeftOut);
    FIXTURA_TRY(selection);
    return selection->sets;
}

Findings blockersOf(const Snapshot& snapshot, const QList<SetPtr>& sets)
{
    Findings blockers = snapshot.blockers;
    blockers.removeIf([&](const Finding& finding) { return !concerns(finding, snapshot, sets); });
    return blockers;
}

Result<> requireLoadable(const Snapshot& snapshot, const QList<SetPtr>& sets)
{
    return requireNone(blockersOf(snapshot, sets));
}

Result<> requireNone(const Findings& errors)
{
    const Findings blockers = foldByCause(errors);
    if (blockers.isEmpty())
        return {};
    const Finding& first = blockers.first();
    QString message = first.message;
    if (!first.label.isEmpty())
        message = Tr::tr("Record \"%1\": %2").arg(first.label, first.message);
    if (blockers.size() > 1)
        message += u' ' + Tr::tr("(And %n more error(s).)", nullptr, int(blockers.size() - 1));
    return Error{message, first.file(), first.position().line};
}

/// The primary database may have a table of the same name, so it never stands in for one that is not known.
Result<qsizetype> databaseOfModel(const QList<ConnectionSpec>& databases, const Model* model)
{
    const ConnectionSpec& primary = databases.first();
    const bool isFromFile = !primary.name.isEmpty();
    if (!isFromFile || !model)
        return 0;
    auto found =
        std::ranges::find_if(databases, [&](const ConnectionSpec& spec) { return spec.models.contains(model->name); });
    if (found == databases.end()) {
        QString wanted = lostConnectionOf(*model);
        if (wanted.isEmpty())
            wanted = model->database;
        found = std::ranges::find(databases, wanted, &ConnectionSpec::name);
        if (found == databases.end() && isOneOf(wanted, u"", u"primary", primary.environment))
            return 0;
        if (found == databases.end())
            return unknownDatabase(*model, wanted, primary.environment);
    }
    if (found->refusal)
        return *found->refusal;
    return found - databases.begin();
}

Destinations destinationsOf(const QList<SetPtr>& sets, const QList<ConnectionSpec>& databases)
{
    Destinations destinations{QList<QStringList>(databases.size())};
    for (const SetPtr& set : sets) {
        if (const auto place = databaseOfModel(databases, set->model))
            destinations.sets[*place].append(set->name);
        else
            destinations.refusals.append(set->name + u": "_s + place.error().toString());
    }
    return destinations;
}

Result<ConnectionSpec> databaseOfTable(const QList<ConnectionSpec>& databases, const AppFacts& app,
                                       const QString& table)
{
    if (const Model* model = findItem(app.models, table, &Model::table)) {
        const auto index = databaseOfModel(databases, model);
        FIXTURA_TRY(index);
        return databases[*index];
    }
    for (const DatabaseSchema& part : app.databaseSchemas) {
        if (!part.schema.table(table) && !table.endsWith(nameWithDatabase({}, part.database)))
            continue;
        if (const ConnectionSpec* named = findItem(databases, part.database, &ConnectionSpec::name))
            return *named;
        break;
    }
    return databases.first();
}

bool dependsOnEnvironment(const Snapshot& snapshot)
{
    const auto hasUploads = [](const SetPtr& set) {
        return std::ranges::any_of(set->files, [](const FilePtr& file) { return !file->uploads.isEmpty(); });
    };
    return snapshot.app->encryptsFixtures() || std::ranges::any_of(snapshot.sets, hasUploads);
}

Result<QList<LoadJob>> shareAmongDatabases(const Snapshot& snapshot, const QList<SetPtr>& sets,
                                           const QList<ConnectionSpec>& databases, CreateMissing create)
{
    QList<QList<SetPtr>> shares(databases.size());
    for (const SetPtr& set : sets) {
        const auto index = databaseOfModel(databases, set->model);
        FIXTURA_TRY(index);
        shares[firstEntryFor(databases, databases[*index])].append(set);
    }
    QList<LoadJob> jobs;
    for (qsizetype index = 0; index < databases.size(); ++index) {
        LoadJob job{databases[index], batchesOf(shares[index])};
        job.letsKeysDangle = !snapshot.app->verifiesForeignKeys;
        job.protectedEnvironments = snapshot.app->protectedEnvironments;
        const bool creates = create == CreateMissing::Yes && job.spec.isFile();
        if (creates)
            job.createFrom = schemaToCreateFor(snapshot, job, index == 0);
        const bool hasSets = !shares[index].isEmpty();
        const bool createsFile = creates && job.spec.isMissingFile();
        if (hasSets && createsFile && !job.createFrom)
            return Error{Tr::tr("There is no schema file to make the tables from."), job.spec.database};
        // The app needs its cache and its queue too, although no set fills them.
        const bool isOnlyCreated = createsFile && job.createFrom && firstEntryFor(databases, job.spec) == index;
        if (hasSets || isOnlyCreated)
            jobs.append(job);
    }
    return jobs;
}

Result<LoadReport> loadFixtures(const QString& root, const QList<LoadJob>& jobs, const LoadOptions& options,
                                const Progress& progress)
{
    QString environment = jobs.value(0).spec.environment;
    if (environment.isEmpty())
        environment = defaultEnvironment.toString();
    return load(jobs, options, progress, [&] { return copyUploads(root, jobs, environment); });
}

QString describeLoad(const LoadReport& report, const QList<LoadJob>& jobs, const LoadOptions& options)
{
    QStringList names;
    for (const LoadJob& job : jobs) {
        if (!job.batches.isEmpty() || jobs.size() == 1)
            names.append(job.spec.shortName());
    }
    const bool isRestore = std::ranges::any_of(jobs, &LoadJob::isRestore);
    QString line = Tr::tr("Loaded %1 into %2 of %3.");
    if (isRestore)
        line = Tr::tr("Restored %1 in %2 of %3.");
    if (options.isDryRun)
        line = Tr::tr("Dry run: %1 would go into %2 of %3. Nothing was changed.");
    return line.arg(Tr::tr("%n row(s)", nullptr, int(report.rows)), Tr::tr("%n table(s)", nullptr, report.tables),
                    names.join(u", "_s));
}

} // namespace fixtura
