#pragma once

#include "core/schema/models.h"
#include "core/schema/schema.h"

#include <functional>

namespace fixtura
{

/// Puts back the prefix and the suffix that Rails leaves out of the names in a schema.rb.
void addTableAffixes(Schema& schema, const QString& prefix, const QString& suffix);

/// Gives its bare name to each table that this name finds along PostgreSQL's search path, and the default schema's
/// name to each one there that it does not. Gives the new names by the old.
QHash<QString, QString> followSearchPath(Schema& schema, const QStringList& searchPath);

/// What a table of another database than the primary one goes by, where the app has two of its name.
[[nodiscard]] QString nameWithDatabase(const QString& table, const QString& database);
/// Gives that name to each table for which `isAmbiguous` holds.
void setTablesApart(Schema& schema, const QString& database,
                    const std::function<bool(const QString& table)>& isAmbiguous);
/// The tables of all the databases as one schema. Those of the primary one keep their names.
[[nodiscard]] Schema uniteSchemas(DatabaseSchemas parts);

/// Null if the model is on a database whose schema is not known.
[[nodiscard]] const DatabaseSchema* schemaOfModel(const DatabaseSchemas& parts, const Model& model);
/// Makes the model refer to its database's tables by their names in the united schema.
void adoptUnitedNames(Model& model, const DatabaseSchemas& parts, const Schema& united);

} // namespace fixtura
