#include "core/database/sqlite/create_schema.h"

#include "core/database/dialect.h"
#include "core/database/sqlite/create_tables.h"
#include "core/schema/sql_tokens.h"

#include <QDateTime>
#include <QRegularExpression>

#include <sqlite3.h>

namespace fixtura
{
namespace
{

/// Nothing if the script has a statement that SQLite's dumps never have, since it is then another engine's.
std::optional<QStringList> statementsOf(const QString& script)
{
    QStringList statements;
    const auto tokens = tokenizeSql(script, sqliteDialect().syntax());
    QString pending;
    for (SqlCursor part : SqlCursor(tokens).split(u';')) {
        if (part.atEnd())
            continue;
        const bool isExpected = SqlCursor(part).acceptAny({u"create", u"insert"});
        if (pending.isEmpty() && !isExpected)
            return std::nullopt;
        // A trigger has semicolons of its own.
        pending += part.takeRest() + u";\n"_s;
        if (sqlite3_complete(pending.toUtf8().constData()) != 0)
            statements.append(std::exchange(pending, {}).chopped(2));
    }
    return statements;
}

Result<> runStatements(Connection& connection, const QStringList& statements, QStringList& warnings)
{
    // SQLite makes its own tables, and those of a virtual table, by itself.
    static const QRegularExpression madeAlready(u"already exists|reserved for internal use"_s);
    for (const QString& statement : statements) {
        const auto result = connection.execute(statement);
        if (result || result.error().message.contains(madeAlready))
            continue;
        if (!result.error().message.contains(u"no such module"))
            return result.error();
        warnings.append(Tr::tr("A virtual table was left out: %1").arg(result.error().message));
    }
    return {};
}

/// Whether the statement makes a table that the catalog lacks, or an index or a trigger on one.
bool servesMissingTable(const QString& statement, const Schema& catalog)
{
    const auto tokens = tokenizeSql(statement, sqliteDialect().syntax());
    SqlCursor sql(tokens);
    if (!sql.accept(u"create"))
        return false;
    if (sql.accept(u"view"))
        return false;
    if (sql.acceptAny({u"table", u"virtual table"}))
        sql.accept(u"if not exists");
    else
        sql.seek(u"on");
    return !catalog.table(sql.takeName());
}

/// Tells whether SQLite has taken the script.
Result<bool> runScript(Connection& connection, const SchemaToCreate& source, const Schema& catalog,
                       QStringList& warnings)
{
    auto statements = statementsOf(source.script);
    if (!statements || statements->isEmpty())
        return false;
    if (!catalog.tables.isEmpty())
        statements->removeIf([&](const QString& statement) { return !servesMissingTable(statement, catalog); });
    FIXTURA_TRY(connection.execute(u"SAVEPOINT fixtura_script"_s));
    const auto result = runStatements(connection, *statements, warnings);
    if (result)
        return true;
    warnings.append(Tr::tr("SQLite cannot run %1, so only its tables and indexes were made: %2")
                        .arg(source.schema.origin, result.error().message));
    FIXTURA_TRY(connection.execute(u"ROLLBACK TO SAVEPOINT fixtura_script"_s));
    return false;
}

/// Rails 4 dumps the metadata table of later versions as one of the app's, and loses the type of its key.
Schema tablesOfApp(const SchemaToCreate& source)
{
    Schema schema = source.schema;
    schema.tables.remove(source.metadataTable);
    return schema;
}

Result<> addRecordsOfRails(Connection& connection, const SchemaToCreate& source)
{
    const QString migrations = connection.dialect().quoteName(source.migrationsTable);
    QStringList statements{
        uR"(CREATE TABLE IF NOT EXISTS %1 ("version" varchar NOT NULL PRIMARY KEY))"_s.arg(migrations)};
    for (const QString& version : source.migrations)
        statements.append(u"INSERT OR IGNORE INTO %1 (version) VALUES (%2)"_s.arg(migrations, quoteText(version)));
    if (source.metadataTable.isEmpty())
        return connection.execute(statements);

    const QString metadata = connection.dialect().quoteName(source.metadataTable);
    const QString now = quoteText(QDateTime::currentDateTimeUtc().toString(u"yyyy-MM-dd HH:mm:ss.zzz000"));
    const QString insert = u"INSERT OR REPLACE INTO %1 (key, value, created_at, updated_at) VALUES (%2, %3, %4, %4)"_s;
    statements.append(
        uR"(CREATE TABLE IF NOT EXISTS %1 ("key" varchar NOT NULL PRIMARY KEY, "value" varchar, "created_at" datetime(6) NOT NULL, "updated_at" datetime(6) NOT NULL))"_s
            .arg(metadata));
    statements.append(insert.arg(metadata, u"'environment'"_s, quoteText(source.environment), now));
    if (!source.schemaSha1.isEmpty())
        statements.append(insert.arg(metadata, u"'schema_sha1'"_s, quoteText(source.schemaSha1), now));
    return connection.execute(statements);
}

} // namespace

Result<QStringList> createSchema(Connection& connection, const SchemaToCreate& source, const Schema& catalog)
{
    QStringList warnings;
    const bool isNew = catalog.tables.isEmpty();
    const auto isMade = runScript(connection, source, catalog, warnings);
    FIXTURA_TRY(isMade);
    if (!*isMade) {
        const Schema wanted = isNew ? tablesOfApp(source) : source.schema;
        FIXTURA_TRY(createMissingTables(connection, wanted, catalog));
    }
    if (!isNew)
        return warnings;
    if (const auto added = addRecordsOfRails(connection, source); !added)
        return Error{added.error().message, source.schema.origin};
    return warnings;
}

} // namespace fixtura
