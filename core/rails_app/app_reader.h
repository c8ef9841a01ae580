#pragma once

#include "core/erb/rendering.h"
#include "core/rails_app/app_environment.h"
#include "core/rails_app/app_schemas.h"
#include "core/rails_app/bundle.h"
#include "core/rails_app/database_traits.h"
#include "core/rails_app/layout.h"
#include "core/rails_app/own_rails.h"
#include "core/ruby/ruby_process.h"
#include "core/ruby/sandbox_host.h"
#include "core/schema/app_facts.h"
#include "core/schema/wanted_class.h"

#include <map>

namespace fixtura
{

class AppDescription;

/// The Ruby side of one project: the processes, and what they have told of the app.
class AppReader
{
public:
    /// Starts the sandbox, without waiting for it.
    AppReader(const QString& root, const Settings& settings, ProjectOptions options,
              std::shared_ptr<PasswordHashes> hashes);

    /// Runs the app's configuration, its schema, its initializers and its models.
    [[nodiscard]] AppFacts read(const AppLayout& layout);
    /// After read(), what ActiveRecord::Base connects to.
    [[nodiscard]] const Model& baseClass() const { return m_baseClass; }
    /// A map from their names, once the app's configuration has run.
    Result<Value> databaseVariables(const AppLayout& layout);
    /// Runs the ERB of a file under config/, only once, and after the app's configuration, as Rails does.
    Result<Rendering> renderConfig(const AppLayout& layout, const SourcePtr& source);

    /// Gives the facts with what can be read or inferred of these classes, or null if there is nothing new.
    [[nodiscard]] std::shared_ptr<const AppFacts> lookUp(const AppFacts& facts, const WantedClasses& wanted);

    /// In the sandbox, unless the app's own Rails is running or the sandbox cannot do it exactly.
    [[nodiscard]] Rendering render(const SourcePtr& source);
    /// The questions are those of the prelude's Answers.
    Result<Value::List, RubyFailure> askSandbox(const Value::List& questions);
    [[nodiscard]] bool needsTrust() const { return m_sandbox.needsTrust(); }
    /// Null unless the options ask for it.
    [[nodiscard]] OwnRails* ownRails() const { return m_app.get(); }
    [[nodiscard]] QStringList filesRead() const { return m_host.access()->filesRead(); }
    /// Whether the sandbox's replies come from an earlier run.
    [[nodiscard]] bool hasReplayed() const { return m_recording && m_recording->isReplaying(); }
    /// Then all that it has given since is worthless.
    [[nodiscard]] bool hasFailedToReplay() const { return m_recording && m_recording->hasFailed(); }
    void saveCaches();
    void discardRecording();

private:
    [[nodiscard]] std::shared_ptr<Recording> openRecording() const;
    Result<Value> answer(const Value& question);
    [[nodiscard]] Value describeTable(const QString& name) const;
    Result<Value, RubyFailure> boot(const AppLayout& layout, AppFacts& facts);
    const Result<Value, RubyFailure>& configure(const AppLayout& layout);
    Result<Value, RubyFailure> readDatabaseYml(const AppLayout& layout);
    Result<Value, RubyFailure> preferOwnRails(const Result<Value, RubyFailure>& sandboxed, AppFacts& facts);
    Result<Value, RubyFailure> setUpSandbox(const Value& request);
    bool adoptModels(AppDescription& description, AppFacts& facts) const;
    [[nodiscard]] AppFacts withSettings(AppFacts facts);

    QString m_root;
    Settings m_settings;
    ProjectOptions m_options;
    std::shared_ptr<PasswordHashes> m_hashes;
    Timestamp m_now;
    std::shared_ptr<ParseCache> m_translations;
    SandboxHost m_host;
    /// May be null.
    std::shared_ptr<Recording> m_recording;
    RubyProcess m_sandbox;
    std::unique_ptr<OwnRails> m_app;
    AppEnvironment m_loadedEnvironment;
    AppSchemas m_schemas;
    /// The sandbox could not read the app, or knows that its fixtures are special.
    bool m_distrustsSandbox = false;
    std::optional<Result<Value, RubyFailure>> m_configured;
    std::map<QString, Rendering> m_configFiles;
    /// One for each file that the sandbox had to leave out.
    Findings m_leftOut;
    Bundle m_bundle;
    DatabaseTraits m_database;
    Model m_baseClass;
    Schema m_schema;
    WantedClasses m_lookedUp;
};

/// Tells a new sandbox where and when it is.
[[nodiscard]] Value startRequest(const QString& root, Timestamp now, const QString& environment);

} // namespace fixtura
