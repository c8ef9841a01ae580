#include "core/project/loading.h"

#include "core/check/folding.h"
#include "core/project/app_config.h"
#include "core/project/blueprints.h"
#include "core/project/database_config.h"
#include "core/project/model_connections.h"
#include "core/project/selection.h"
#include "core/schema/table_names.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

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
        const QString lost = lostConnectionOf(*model);
        const QString wanted = lost.isEmpty() ? model->database : lost;
        found = std::ranges::find(databases, wanted, &ConnectionSpec::name);
        if (found == databases.end() && (wanted.isEmpty() || wanted == u"primary" || wanted == primary.environment))
            return 0;
        if (found == databases.end())
            return unknownDatabase(*model, wanted, primary.environment);
    }
    if (found->refusal)
        return *found->refusal;
    return found - databases.begin();
}

/// Two entries may name one schema of one database, and a second transaction there would wait for the first.
qsizetype firstEntryFor(const QList<ConnectionSpec>& databases, const ConnectionSpec& spec)
{
    const auto isSame = [&](const ConnectionSpec& other) {
        return !other.refusal && other.identity() == spec.identity() && other.searchPath() == spec.searchPath();
    };
    return std::ranges::find_if(databases, isSame) - databases.begin();
}

bool isMissingFile(const ConnectionSpec& spec)
{
    return !spec.refusal && spec.engine == Engine::Sqlite && !QFileInfo::exists(spec.database);
}

QList<Upload> uploadsOf(const QList<LoadJob>& jobs)
{
    QList<Upload> uploads;
    for (const LoadJob& job : jobs) {
        for (const Batch& batch : job.batches) {
            if (!batch.set || batch.set->isJoin)
                continue;
            for (const FilePtr& file : batch.set->files)
                uploads += file->uploads;
        }
    }
    return uploads;
}

Result<> copyUploads(const QString& root, const QList<Upload>& uploads, const QString& environment)
{
    static const QRegularExpression plainKey(uR"(^\w[\w/-]{3,}$)"_s);
    if (uploads.isEmpty())
        return {};
    const auto services = AppConfig::read(root, u"config/storage.yml"_s, environment);
    FIXTURA_TRY(services);
    for (const Upload& upload : uploads) {
        const Value& service = (*services)[upload.service];
        if (service[u"service"].toString() != u"Disk")
            continue;
        FIXTURA_TRY(services->requireKnown(service, {u"root"_s}));
        const QString target = QDir(root).absoluteFilePath(
            u"%1/%2/%3/%4"_s.arg(service[u"root"].toString(), upload.key.left(2), upload.key.mid(2, 2), upload.key));
        // The sandbox chose both paths, so neither may lead it out of the project.
        if (!plainKey.match(upload.key).hasMatch() || !isInside(root, upload.path) || !isInside(root, target))
            return Error{Tr::tr("The blob's file and its Disk service must both be inside the project."), upload.path};
        const auto bytes = readFile(QDir(root).filePath(upload.path));
        FIXTURA_TRY(bytes);
        if (!QFileInfo::exists(target))
            FIXTURA_TRY(writeFile(target, *bytes));
    }
    return {};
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
    const Findings blockers = foldByCause(blockersOf(snapshot, sets));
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

Result<ConnectionSpec> databaseOfTable(const QList<ConnectionSpec>& databases, const AppFacts& app,
                                       const QString& table)
{
    if (const auto model = std::ranges::find(app.models, table, &Model::table); model != app.models.end()) {
        const auto index = databaseOfModel(databases, &*model);
        FIXTURA_TRY(index);
        return databases[*index];
    }
    for (const DatabaseSchema& part : app.databaseSchemas) {
        const bool isThere = part.schema.table(table) || table.endsWith(nameWithDatabase({}, part.database));
        const auto named = std::ranges::find(databases, part.database, &ConnectionSpec::name);
        if (isThere)
            return named == databases.end() ? databases.first() : *named;
    }
    return databases.first();
}

Result<QList<LoadJob>> jobsFor(const Snapshot& snapshot, const QList<SetPtr>& sets,
                               const QList<ConnectionSpec>& databases, CreateMissing create)
{
    FIXTURA_TRY(requireLoadable(snapshot, sets));
    return shareAmongDatabases(snapshot, sets, databases, create);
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
        const bool creates = create == CreateMissing::Yes && job.spec.engine == Engine::Sqlite;
        if (creates)
            job.createFrom = blueprintFor(snapshot, job, index == 0);
        const bool hasSets = !shares[index].isEmpty();
        if (hasSets && creates && !job.createFrom && isMissingFile(job.spec))
            return Error{Tr::tr("There is no schema file to make the tables from."), job.spec.database};
        // The app needs its cache and its queue too, although no set fills them.
        if (hasSets || (job.createFrom && isMissingFile(job.spec) && firstEntryFor(databases, job.spec) == index))
            jobs.append(job);
    }
    return jobs;
}

Result<LoadReport> loadFixtures(const QString& root, const QList<LoadJob>& jobs, const LoadOptions& options,
                                const Progress& progress)
{
    const QString environment = jobs.isEmpty() ? QString() : jobs.first().spec.environment;
    return load(jobs, options, progress, [&] {
        return copyUploads(root, uploadsOf(jobs), environment.isEmpty() ? defaultEnvironment.toString() : environment);
    });
}

QString describeLoad(const LoadReport& report, const QList<LoadJob>& jobs, const LoadOptions& options)
{
    QStringList names;
    for (const LoadJob& job : jobs) {
        if (!job.batches.isEmpty() || jobs.size() == 1)
            names.append(job.spec.shortName());
    }
    const bool isRestore = std::ranges::any_of(jobs, &LoadJob::isRestore);
    QString line = isRestore ? Tr::tr("Restored %1 in %2 of %3.") : Tr::tr("Loaded %1 into %2 of %3.");
    if (options.isDryRun)
        line = Tr::tr("Dry run: %1 would go into %2 of %3. Nothing was changed.");
    return line.arg(Tr::tr("%n row(s)", nullptr, int(report.rows)), Tr::tr("%n table(s)", nullptr, report.tables),
                    names.join(u", "_s));
}

} // namespace fixtura
