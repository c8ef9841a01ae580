#pragma once

#include "core/schema/schema.h"

namespace fixtura
{

/// Puts back the prefix and the suffix that Rails leaves out of the names in a schema.rb.
void addTableAffixes(Schema& schema, const QString& prefix, const QString& suffix);

/// Gives its bare name to each table that this name finds along PostgreSQL's search path, and the default schema's
/// name to each one there that it does not. Gives the new names by the old.
QHash<QString, QString> followSearchPath(Schema& schema, const QStringList& searchPath);

} // namespace fixtura
