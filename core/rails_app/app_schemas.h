#pragma once

#include "core/rails_app/database_traits.h"
#include "core/schema/app_facts.h"
#include "core/settings/project_options.h"

namespace fixtura
{

class RubyProcess;
class SandboxHost;

/// Reads the schema of each of an app's databases into its facts.
class AppSchemas
{
public:
    /// The three objects must outlive this one.
    AppSchemas(QString root, RubyProcess& sandbox, SandboxHost& host, const DatabaseTraits& database);

    /// The catalogs in `options` stand in for the schema files that are missing.
    void read(const QStringList& paths, const QString& adapter, const ProjectOptions& options, AppFacts& facts);
    /// Applies the app's table prefix and suffix, once those are among the facts, and PostgreSQL's search path.
    void nameTablesAsRailsDoes(AppFacts& facts);
    /// After that, what a table is called now that was given with its schema.
    [[nodiscard]] QString nameAlongSearchPath(const QString& table) const { return m_newNames.value(table, table); }

private:
    Result<> readFile(const QString& path, const QString& adapter, DatabaseSchema& part, AppFacts& facts);
    Result<> readSchemaRb(const SourceFile& source, Schema& schema, AppFacts& facts);

    QString m_root;
    RubyProcess& m_sandbox;
    SandboxHost& m_host;
    const DatabaseTraits& m_database;
    QHash<QString, QString> m_newNames;
};

} // namespace fixtura
