#pragma once

#include "core/database/connection.h"
#include "core/schema/schema.h"

namespace fixtura
{

/// What a missing SQLite file or table is created from.
struct SchemaToCreate {
    Schema schema;
    /// The text of structure.sql, if that is all of the schema.
    QString script;
    /// What Rails records of a database that it has made.
    QStringList migrations;
    QString environment;
    QString schemaSha1;
    QString migrationsTable;
    /// Empty if the app does without.
    QString metadataTable;
};

/// Makes the tables that the catalog lacks. An empty database gets all that Rails would give it, so that no migration
/// is pending. Gives warnings of what had to be left out.
Result<QStringList> createSchema(Connection& connection, const SchemaToCreate& source, const Schema& catalog);

} // namespace fixtura
