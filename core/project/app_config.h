#pragma once

#include "core/database/connection_spec.h"

namespace fixtura
{

/// One of the app's YAML files under config/, with its ERB run in the sandbox.
class AppConfig
{
public:
    /// A missing file gives an empty configuration.
    static Result<AppConfig> read(const QString& root, const QString& path, const QString& environment);

    [[nodiscard]] const Value& operator[](QStringView key) const { return m_document[key]; }
    [[nodiscard]] const Value& document() const { return m_document; }
    /// A tag that only the app can evaluate, such as a credential, spoils just the entries that use it.
    Result<> requireKnown(const Value& entry, const QStringList& keys) const;

private:
    QString m_path;
    Value m_document;
};

constexpr QStringView defaultEnvironment = u"development";

/// The one that Rails would run in: RAILS_ENV, RACK_ENV, or else the default.
[[nodiscard]] QString shellEnvironment();

/// The environments of config/database.yml, in its order.
Result<QStringList> databaseEnvironments(const QString& root);

/// The databases of one environment, the primary one first. Replicas are left out.
Result<QList<ConnectionSpec>> databasesOf(const QString& root, const QString& environment);

/// The same database, with production's environment if only production names it in config/database.yml.
[[nodiscard]] ConnectionSpec recognizeProduction(const QString& root, ConnectionSpec spec);

/// A SQLite file among the user's data, for a project that names no database.
Result<ConnectionSpec> scratchDatabase(const QString& root);

} // namespace fixtura
