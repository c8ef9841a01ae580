#pragma once

#include "core/base/value.h"

namespace fixtura
{

inline const QString databaseYmlPath = u"config/database.yml"_s;

/// Whether the section of an environment in database.yml has an entry for each of several databases.
[[nodiscard]] bool listsDatabases(const Value& section);

/// An environment's entries by their names, each with the shared settings. There is always one, if only an empty one.
[[nodiscard]] Value::Map entriesOf(const Value& databaseYml, const QString& environment);

/// The whole file, with the settings under `shared` given to each entry.
[[nodiscard]] Value withSharedSettings(const Value& databaseYml);

} // namespace fixtura
