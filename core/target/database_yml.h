#pragma once

#include "core/database/connection_spec.h"
#include "core/rails_app/app_config.h"

#include <map>

namespace fixtura
{

class AppEnvironment;

/// config/database.yml as one environment has it, with the variables that stand in for its entries.
struct DatabaseYml {
    static Result<DatabaseYml> read(AppEnvironment& app);
    static Result<DatabaseYml> read(const QString& root, const QString& environment);

    /// The variable whose URL stands in for the entry, or nothing. As in Rails, a URL in the file wins over it.
    [[nodiscard]] QString variableFor(const QString& name, const Value& entry) const;
    /// Fails for a setting that could not be evaluated. `variable` may be empty.
    Result<ConnectionSpec> connectionOf(const Value& entry, const QString& variable) const;
    /// Whether the app itself gives the environment this database. The shell's DATABASE_URL may be meant for any.
    [[nodiscard]] bool namesDatabase(const QString& environment, const ConnectionSpec& spec) const;

    QString root;
    AppConfig config;
    QProcessEnvironment variables;
};

/// Tells which environments have a database. It reads each one once, and only if it has to.
class Environments
{
public:
    explicit Environments(QString root) : m_root(std::move(root)) {}

    void add(const QString& name, const DatabaseYml& file) { m_files.emplace(name, file); }
    [[nodiscard]] bool has(const QString& environment, const ConnectionSpec& spec);
    /// The same database, with production's environment if neither development nor the tests have it too.
    [[nodiscard]] ConnectionSpec recognizeProduction(ConnectionSpec spec);

private:
    const Result<DatabaseYml>& fileOf(const QString& environment);

    QString m_root;
    std::map<QString, Result<DatabaseYml>> m_files;
};

[[nodiscard]] Error withHintAtUrl(Error error);

} // namespace fixtura
