#pragma once

#include "core/base/dates.h"
#include "core/project/layout.h"
#include "core/ruby/ruby_process.h"
#include "core/ruby/sandbox_host.h"
#include "core/schema/app_facts.h"

#include <optional>

namespace fixtura
{

struct ProjectOptions {
    /// The clock for ERB and timestamps. By default it stands at the moment when the app is read.
    std::optional<Timestamp> now;
    /// Starts the app's own Rails, which runs the project's code. Empty for the sandbox.
    QString appCommand;
    /// The catalog of a database, which stands in where the project has no schema file.
    std::shared_ptr<const Schema> catalog;
};

/// The Ruby side of one project: the processes, and what they have told of the app.
class AppReader
{
public:
    /// Starts the processes, without waiting for them.
    AppReader(const QString& root, const Settings& settings, const ProjectOptions& options);

    [[nodiscard]] AppFacts read(const AppLayout& layout);

    /// Where fixtures are rendered.
    [[nodiscard]] RubyProcess& ruby() { return m_app ? *m_app : m_sandbox; }
    [[nodiscard]] QStringList filesRead() const { return m_host.filesRead().values(); }

private:
    Result<Value> answer(const Value& question);
    void readSchema(const QString& path, AppFacts& facts);
    void adopt(const Value& description, AppFacts& facts) const;
    void applySettings(AppFacts& facts) const;

    QString m_root;
    Settings m_settings;
    ProjectOptions m_options;
    SandboxHost m_host;
    RubyProcess m_sandbox;
    std::unique_ptr<RubyProcess> m_app;
    Schema m_schema;
};

/// Tells a new sandbox where and when it is.
[[nodiscard]] Value startRequest(const QString& root, Timestamp now, const QString& environment,
                                 const QStringList& inflectionFiles = {});

} // namespace fixtura
