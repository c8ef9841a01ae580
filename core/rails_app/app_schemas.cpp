#include "core/rails_app/app_schemas.h"

#include "core/base/ranges.h"
#include "core/database/dialect.h"
#include "core/rails_app/app_description.h"
#include "core/ruby/ruby_process.h"
#include "core/schema/schema_readers.h"
#include "core/schema/table_names.h"

namespace fixtura
{

AppSchemas::AppSchemas(QString root, RubyProcess& sandbox, SandboxHost& host, const DatabaseTraits& database)
    : m_root(std::move(root)), m_sandbox(sandbox), m_host(host), m_database(database)
{
}

void AppSchemas::read(const QStringList& paths, const QString& adapter, const ProjectOptions& options, AppFacts& facts)
{
    DatabaseSchemas& parts = facts.databaseSchemas;
    for (const QString& path : paths) {
        const QString database = m_database.databaseOfSchemaFile(path);
        DatabaseSchema* part = findItem(parts, database, &DatabaseSchema::database);
        if (!part)
            part = &parts.emplace_back(DatabaseSchema{database});
        const DatabaseTraits::Entry entry = m_database.entryOf(database);
        part->files.append(path);
        part->migrationFolders = entry.migrationFolders;
        part->usesMetadataTable = entry.usesMetadataTable;
        if (const auto read = readFile(path, adapter, *part, facts); !read)
            facts.findings.append(Finding::fromError(Rule::Syntax, read.error()));
    }
    if (paths.isEmpty() && options.catalog)
        parts.append({.schema = *options.catalog});
    parts += options.otherCatalogs;
    facts.schema = uniteSchemas(parts);
}

void AppSchemas::nameTablesAsRailsDoes(AppFacts& facts)
{
    for (DatabaseSchema& part : facts.databaseSchemas) {
        if (part.files.isEmpty())
            continue;
        part.schema.naming = tableNamingOf(facts.adapter);
        if (part.schema.origin.endsWith(u".rb"))
            addTableAffixes(part.schema, facts.tableNamePrefix, facts.tableNameSuffix);
        m_newNames.insert(followSearchPath(part.schema, m_database.searchPath));
    }
    facts.schema = uniteSchemas(facts.databaseSchemas);
}

Result<> AppSchemas::readFile(const QString& path, const QString& adapter, DatabaseSchema& part, AppFacts& facts)
{
    const auto source = SourceFile::read(m_root, path, {}, facts.limits.fileMegabytes);
    FIXTURA_TRY(source);
    const QString& text = (*source)->text();
    if (path.endsWith(u".sql"))
        readStructureSql(text, syntaxOfDump(text, adapter), part.schema);
    else
        FIXTURA_TRY(readSchemaRb(**source, part.schema, facts));

    if (part.schema.isKnown()) {
        // Of several files for one database, none is its whole schema.
        part.fileText.clear();
    } else {
        part.fileText = text;
        part.schema.origin = path;
    }
    return {};
}

Result<> AppSchemas::readSchemaRb(const SourceFile& source, Schema& schema, AppFacts& facts)
{
    const QString failure = Tr::tr("The schema cannot be read: %1");
    const auto reply =
        m_sandbox.call(Value::Map{{u"do"_s, u"schema"_s}, {u"code"_s, source.text()}, {u"file"_s, source.path()}});
    if (!reply)
        return Error{failure.arg(reply.error().message), source.path()};
    if (const Value& error = (*reply)[u"error"]; !error.isNull())
        return Error{failure.arg(error[u"message"].toString()), source.path(), error[u"line"].smallInteger()};

    // The first file's version stays.
    const QString version = schema.version;
    AppDescription(m_root, *reply, m_host).reportAllLosses(facts);
    readSchemaCalls((*reply)[u"calls"], schema);
    if (!version.isEmpty())
        schema.version = version;
    return {};
}

} // namespace fixtura
