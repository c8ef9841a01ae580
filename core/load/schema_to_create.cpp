#include "core/load/schema_to_create.h"

#include "core/base/ranges.h"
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
    const QString database = isPrimary ? QString() : job.spec.name;
    if (const DatabaseSchema* own = findItem(app.databaseSchemas, database, &DatabaseSchema::database))
        parts.append(*own);
    for (const Batch& batch : job.batches) {
        const auto hasIt = [&](const DatabaseSchema& part) { return part.schema.table(batch.tableName()) != nullptr; };
        const DatabaseSchema* other = findItemIf(app.databaseSchemas, hasIt);
        if (other && std::ranges::none_of(parts, hasIt))
            parts.append(*other);
    }
    return parts;
}

} // namespace

std::shared_ptr<const SchemaToCreate> schemaToCreateFor(const Snapshot& snapshot, const LoadJob& job, bool isPrimary)
{
    const AppFacts& app = *snapshot.app;
    const DatabaseSchemas parts = partsFor(app, job, isPrimary);
    if (parts.isEmpty() || !parts.first().schema.isKnown())
        return nullptr;
    const DatabaseSchema& own = parts.first();
    auto source = std::make_shared<SchemaToCreate>(SchemaToCreate{own.schema});
    for (const DatabaseSchema& other : parts.mid(1)) {
        for (const Table& table : other.schema.tables) {
            if (!own.schema.table(table.name))
                source->schema.tables.insert(table.name, table);
        }
    }
    if (parts.size() == 1 && own.schema.origin.endsWith(u".sql"))
        source->script = own.fileText;
    if (!own.fileText.isEmpty())
        source->schemaSha1 =
            QString::fromLatin1(QCryptographicHash::hash(own.fileText.toUtf8(), QCryptographicHash::Sha1).toHex());

    QStringList folders = own.migrationFolders;
    if (folders.isEmpty())
        folders = {u"db/migrate"_s};
    source->migrations = migrationsUpTo(snapshot.root, folders, own.schema.version) + own.schema.migrations;
    source->environment = job.spec.environment;
    if (source->environment.isEmpty())
        source->environment = defaultEnvironment.toString();
    source->migrationsTable = app.tableNamePrefix + u"schema_migrations"_s + app.tableNameSuffix;
    if (own.usesMetadataTable)
        source->metadataTable = app.tableNamePrefix + u"ar_internal_metadata"_s + app.tableNameSuffix;
    return source;
}

} // namespace fixtura
