#include "core/project/loading.h"

#include "core/check/checks.h"
#include "core/check/folding.h"
#include "core/database/dialect.h"
#include "core/project/app_config.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

QStringList migrationsUpTo(const QString& root, const QString& version)
{
    QStringList versions(version.isEmpty() ? 0 : 1, version);
    for (const QString& path : filesBelow(root, u"db/migrate"_s, {u"*.rb"_s})) {
        const QString number = path.section(u'/', -1).section(u'_', 0, 0);
        if (number.toLongLong() > 0 && number.toLongLong() < version.toLongLong())
            versions.append(number);
    }
    return versions;
}

const ConnectionSpec& databaseOfModel(const QList<ConnectionSpec>& databases, const Model* model)
{
    const auto named = model && !model->database.isEmpty()
                           ? std::ranges::find(databases, model->database, &ConnectionSpec::name)
                           : databases.end();
    return named == databases.end() ? databases.first() : *named;
}

/// The primary database may have a table of the same name, which is not this set's to replace.
Result<> requireKnownDatabase(const QList<ConnectionSpec>& databases, const FixtureSet& set)
{
    const bool isFromFile = !databases.first().name.isEmpty();
    if (!isFromFile || !set.model)
        return {};
    QString wanted = set.model->database;
    for (const LossPtr& loss : set.model->losses) {
        // The connection of the app's base class is the primary one, however it is chosen.
        if (loss->file.endsWith(u"/application_record.rb"))
            continue;
        for (const QString& macro : {u"establish_connection"_s, u"connects_to"_s}) {
            if (loss->declares(Declaration::Kind::Setting, macro))
                wanted = macro;
        }
    }
    if (wanted.isEmpty() || wanted == u"primary" || wanted == databases.first().environment ||
        std::ranges::count(databases, wanted, &ConnectionSpec::name) > 0)
        return {};
    return Error{Tr::tr("%1 connects to a database (%2) that is not among those of %3. Load the set %4 apart, with "
                        "the URL of its database.")
                     .arg(set.model->name, wanted, databases.first().environment, set.name),
                 u"config/database.yml"_s};
}

QList<Upload> uploadsOf(const QList<LoadJob>& jobs)
{
    QList<Upload> uploads;
    for (const LoadJob& job : jobs) {
        for (const Batch& batch : job.batches) {
            for (const FilePtr& file : batch.set && !batch.set->isJoin ? batch.set->files : QList<FilePtr>())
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
    for (const QString& name : names)
        FIXTURA_TRY(snapshot.requireSet(name));
    QList<SetPtr> sets = snapshot.sets;
    sets.removeIf([&](const SetPtr& set) { return !names.isEmpty() && !names.contains(set->name); });
    if (sets.isEmpty())
        return Error{Tr::tr("There are no fixtures in %1.")
                         .arg(QDir::cleanPath(QDir(snapshot.root).filePath(snapshot.folders.value(0))))};
    return sets;
}

Result<> requireLoadable(const Snapshot& snapshot, const QList<SetPtr>& sets)
{
    QStringList names;
    for (const SetPtr& set : sets)
        names.append(set->name);
    const Findings blockers = foldByCause(blockersOf(snapshot, names));
    if (blockers.isEmpty())
        return {};
    const Finding& first = blockers.first();
    const QString message =
        first.label.isEmpty() ? first.message : Tr::tr("Record \"%1\": %2").arg(first.label, first.message);
    return Error{blockers.size() == 1
                     ? message
                     : message + u' ' + Tr::tr("(And %n more error(s).)", nullptr, int(blockers.size() - 1)),
                 first.file(), first.position().line};
}

const ConnectionSpec& databaseOfTable(const QList<ConnectionSpec>& databases, const AppFacts& app, const QString& table)
{
    const auto model = std::ranges::find(app.models, table, &Model::table);
    return databaseOfModel(databases, model == app.models.end() ? nullptr : &*model);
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
        FIXTURA_TRY(requireKnownDatabase(databases, *set));
        const ConnectionSpec& database = databaseOfModel(databases, set->model);
        if (database.refusal)
            return *database.refusal;
        // Two entries may name one database, and a second transaction there would wait for the first.
        const QString identity = database.identity();
        shares[std::ranges::find(databases, identity, &ConnectionSpec::identity) - databases.begin()].append(set);
    }
    QList<LoadJob> jobs;
    for (qsizetype index = 0; index < databases.size(); ++index) {
        if (shares[index].isEmpty())
            continue;
        LoadJob& job = jobs.emplace_back(LoadJob{databases[index], batchesOf(shares[index])});
        job.letsKeysDangle = !snapshot.app->verifiesForeignKeys;
        job.protectedEnvironments = snapshot.app->protectedEnvironments;
        if (create == CreateMissing::No || job.spec.engine != Engine::Sqlite)
            continue;
        if (!snapshot.app->schema.isKnown())
            return Error{Tr::tr("There is no schema file to make the tables from."), job.spec.database};
        job.createFrom = std::shared_ptr<const Schema>(snapshot.app, &snapshot.app->schema);
        job.migrations = migrationsUpTo(snapshot.root, snapshot.app->schema.version);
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
    for (const LoadJob& job : jobs)
        names.append(job.spec.shortName());
    const bool isRestore = std::ranges::any_of(jobs, &LoadJob::isRestore);
    const QString line = options.isDryRun ? Tr::tr("Dry run: %1 would go into %2 of %3. Nothing was changed.")
                         : isRestore      ? Tr::tr("Restored %1 in %2 of %3.")
                                          : Tr::tr("Loaded %1 into %2 of %3.");
    return line.arg(Tr::tr("%n row(s)", nullptr, int(report.rows)), Tr::tr("%n table(s)", nullptr, report.tables),
                    names.join(u", "_s));
}

Result<std::shared_ptr<const Schema>> readCatalogs(const QList<ConnectionSpec>& databases)
{
    Schema schema;
    for (auto spec = databases.crbegin(); spec != databases.crend(); ++spec) {
        const auto connection = Connection::open(*spec);
        const auto catalog = connection ? (*connection)->dialect().readCatalog(**connection) : connection.error();
        // A database for a cache or a queue need not exist for the fixtures to load.
        if (!catalog && &*spec == &databases.first())
            return catalog.error();
        if (catalog) {
            schema.tables.insert(catalog->tables);
            schema.origin = catalog->origin;
        }
    }
    return std::make_shared<const Schema>(schema);
}

} // namespace fixtura
