#pragma once

#include "core/database/connection.h"
#include "core/schema/app_facts.h"
#include "core/settings/project_options.h"

namespace fixtura
{

Result<std::shared_ptr<const Schema>> readCatalog(const ConnectionSpec& spec);

/// What the connection tells of the models' tables that lie in other databases or schemas than the schema files cover.
Result<DatabaseSchemas> catalogsOutsideSchemaFiles(Connection& connection, const AppFacts& app);

/// The options with the catalog of each database that may be needed and has no schema file. Nothing if there is none.
Result<std::optional<ProjectOptions>> withCatalogs(const AppFacts& app, ProjectOptions options,
                                                   const QList<ConnectionSpec>& databases);

} // namespace fixtura
