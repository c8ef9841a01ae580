#pragma once

#include "core/database/connection_spec.h"

namespace fixtura
{

constexpr QStringView defaultEnvironment = u"development";

/// The one that Rails would run in: RAILS_ENV, RACK_ENV, or else the default.
[[nodiscard]] QString shellEnvironment();

/// The environments of config/database.yml, in its order.
Result<QStringList> databaseEnvironments(const QString& root);

/// The databases of one environment, first that of its base class, and last those that only a model
/// names. Replicas are left out.
Result<QList<ConnectionSpec>> databasesOf(const QString& root, const QString& environment);

/// The same database, with production's environment if only production names it in config/database.yml.
[[nodiscard]] ConnectionSpec recognizeProduction(const QString& root, ConnectionSpec spec);

/// Fails if config/database.yml gives the database to production or to development, and not to the tests too.
Result<> requireTestsOwn(const QString& root, const ConnectionSpec& spec);

/// A SQLite file among the user's data, for a project that names no database.
Result<ConnectionSpec> scratchDatabase(const QString& root);

} // namespace fixtura
