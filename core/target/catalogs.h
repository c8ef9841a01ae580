#pragma once

#include "core/database/connection_spec.h"
#include "core/rails_app/app_reader.h"

namespace fixtura
{

Result<std::shared_ptr<const Schema>> readCatalog(const ConnectionSpec& spec);

/// The options with the catalog of each database that may be needed and has no schema file. Nothing if there is none.
Result<std::optional<ProjectOptions>> withCatalogs(const QString& root, ProjectOptions options,
                                                   const QList<ConnectionSpec>& databases);

} // namespace fixtura
