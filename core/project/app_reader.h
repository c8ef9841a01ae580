#pragma once

#include "core/base/dates.h"
#include "core/project/database_traits.h"
#include "core/project/layout.h"
#include "core/project/locales.h"
#include "core/ruby/ruby_process.h"
#include "core/ruby/sandbox_host.h"
#include "core/schema/app_facts.h"
#include "core/schema/wanted_class.h"

#include <optional>

namespace fixtura
{

class AppDescription;

struct ProjectOptions {
    /// The clock for ERB and timestamps. By default it stands at the moment when the app is read.
    std::optional<Timestamp> now;
    /// Starts the app's own Rails, which runs the project's code. Empty for the sandbox.
    QString appCommand;
    /// The catalog of a database, which stands in where the project has no schema file.
    std::shared_ptr<const Schema> catalog;
    /// The same for its other databases.
    DatabaseSchemas otherCatalogs;
    /// What the sandbox takes Rails.env for.
    QString environment = u"test"_s;
};

/// The Ruby side of one project: the processes, and what they have told of the app.
class AppReader
{
public:
    /// Starts the processes, without waiting for them.
    AppReader(const QString& root, const Settings& settings, const ProjectOptions& options,
              std::shared_ptr<PasswordHashes> hashes);

    [[nodiscard]] AppFacts read(const AppLayout& layout);

    /// Gives the facts with what can be read or inferred of these classes, or null if there is nothing new.
    [[nodiscard]] std::shared_ptr<const AppFacts> lookUp(const AppFacts& facts, const WantedClasses& wanted);

    /// Where fixtures are rendered.
    [[nodiscard]] RubyProcess& ruby() { return m_app ? *m_app : m_sandbox; }
    [[nodiscard]] QStringList filesRead() const { return m_host.filesRead().values() + m_locales.filesRead(); }

private:
    Result<Value> answer(const Value& question);
    Result<Value, RubyFailure> boot(const AppLayout& layout, const Value& configuration, AppFacts& facts);
    Result<Value, RubyFailure> setUpSandbox(const Value& request, AppFacts& facts);
    void readSchemas(const AppLayout& layout, AppFacts& facts);
    void readSchema(const QString& path, DatabaseSchema& part, AppFacts& facts);
    void nameTablesAsRailsDoes(const AppLayout& layout, AppFacts& facts);
    bool adoptModels(AppDescription& description, AppFacts& facts) const;
    [[nodiscard]] AppFacts withSettings(AppFacts facts);

    QString m_root;
    Settings m_settings;
    ProjectOptions m_options;
    SandboxHost m_host;
    Locales m_locales;
    RubyProcess m_sandbox;
    std::unique_ptr<RubyProcess> m_app;
    DatabaseTraits m_database;
    Schema m_schema;
    /// For the tables that the search path finds, by their names with a schema.
    QHash<QString, QString> m_newTableNames;
    WantedClasses m_lookedUp;
};

/// Tells a new sandbox where and when it is.
[[nodiscard]] Value startRequest(const QString& root, Timestamp now, const QString& environment);

} // namespace fixtura
