#include "core/load/blueprints.h"

#include "core/source/files.h"
#include "core/target/database_config.h"

#include <QCryptographicHash>

#include <algorithm>

namespace fixtura
{
namespace
{

QStringList migrationsUpTo(const QString& root, const QStringList& folders, const QString& version)
{
    if (version.toLongLong() <= 0)
        return {};
    QStringList versions{version};
    for (const QString& folder : folders) {
        for (const QString& path : filesBelow(root, folder, {u"*.rb"_s})) {
            const QString number = path.section(u'/', -1).section(u'_', 0, 0);
            if (number.toLongLong() > 0 && number.toLongLong() < version.toLongLong())
                versions.append(QString::number(number.toLongLong()));
        }
    }
    return versions;
}

DatabaseSchemas partsFor(const AppFacts& app, const LoadJob& job, bool isPrimary)
{
    DatabaseSchemas parts;
    const auto own =
        std::ranges::find(app.databaseSchemas, isPrimary ? QString() : job.spec.name, &DatabaseSchema::database);
    if (own != app.databaseSchemas.end())
        parts.append(*own);
    for (const Batch& batch : job.batches) {
        const auto hasIt = [&](const DatabaseSchema& part) { return part.schema.table(batch.tableName()) != nullptr; };
        const auto other = std::ranges::find_if(app.databaseSchemas, hasIt);
        if (other != app.databaseSchemas.end() && std::ranges::none_of(parts, hasIt))
            parts.append(*other);
    }
    return parts;
}

} // namespace

std::shared_ptr<const Blueprint> blueprintFor(const Snapshot& snapshot, const LoadJob& job, bool isPrimary)
{
    const AppFacts& app = *snapshot.app;
    const DatabaseSchemas parts = partsFor(app, job, isPrimary);
    if (parts.isEmpty() || !parts.first().schema.isKnown())
        return nullptr;
    const DatabaseSchema& own = parts.first();
    auto blueprint = std::make_shared<Blueprint>(Blueprint{own.schema});
    for (const DatabaseSchema& other : parts.mid(1)) {
        for (const Table& table : other.schema.tables) {
            if (!own.schema.table(table.name))
                blueprint->schema.tables.insert(table.name, table);
        }
    }
    if (parts.size() == 1 && own.schema.origin.endsWith(u".sql"))
        blueprint->script = own.fileText;
    if (!own.fileText.isEmpty())
        blueprint->schemaSha1 =
            QString::fromLatin1(QCryptographicHash::hash(own.fileText.toUtf8(), QCryptographicHash::Sha1).toHex());

    const QStringList folders = own.migrationFolders.isEmpty() ? QStringList{u"db/migrate"_s} : own.migrationFolders;
    blueprint->migrations = migrationsUpTo(snapshot.root, folders, own.schema.version) + own.schema.migrations;
    blueprint->environment = job.spec.environment.isEmpty() ? defaultEnvironment.toString() : job.spec.environment;
    blueprint->migrationsTable = app.tableNamePrefix + u"schema_migrations"_s + app.tableNameSuffix;
    if (own.usesMetadataTable)
        blueprint->metadataTable = app.tableNamePrefix + u"ar_internal_metadata"_s + app.tableNameSuffix;
    return blueprint;
}

} // namespace fixtura
