#include "core/target/database_config.h"

#include "core/base/controls.h"
#include "core/base/ranges.h"
#include "core/plan/policy.h"
#include "core/rails_app/app_environment.h"
#include "core/rails_app/database_entries.h"
#include "core/source/files.h"
#include "core/target/database_yml.h"
#include "core/target/model_connections.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

/// The databases of one environment, as they are found.
class DatabaseList
{
public:
    DatabaseList(QString environment, DatabaseYml file)
        : m_environment(std::move(environment)), m_file(std::move(file)), m_others(m_file.root)
    {
        m_others.add(m_environment, m_file);
    }

    Result<QList<ConnectionSpec>> make(const AppEnvironment::Connections& connections)
    {
        for (const auto& [key, entry] : entriesOf(m_file.config.document(), m_environment)) {
            const QString name = key.toString();
            if (!entry[u"replica"].isTruthy())
                m_specs.append(specOf(name, entry, m_file.variableFor(name, entry)));
        }
        if (m_specs.isEmpty())
            return Error{Tr::tr("The connection names no database."), databaseYmlPath};
        const qsizetype base = placeOf(connections.baseClass);
        if (const auto& refusal = m_specs[base].refusal)
            return *refusal;
        for (const Model& model : connections.models) {
            const qsizetype place = placeOf(model);
            m_specs[place].models.append(model.name);
        }
        m_specs.move(base, 0);
        return m_specs;
    }

private:
    /// Adds the model's database if it is a new one.
    qsizetype placeOf(const Model& model)
    {
        const ConnectionSpec spec = connectionOf(model);
        const auto isIt = [&](const ConnectionSpec& other) {
            if (spec.refusal || other.refusal)
                return spec.name == other.name;
            return spec.toUrl() == other.toUrl() && (spec.name == other.name || spec.name == model.name);
        };
        const qsizetype place = std::ranges::find_if(std::as_const(m_specs), isIt) - m_specs.cbegin();
        if (place == m_specs.size())
            m_specs.append(spec);
        return place;
    }

    ConnectionSpec specOf(const QString& name, const Value& entry, const QString& variable)
    {
        const auto read = m_file.connectionOf(entry, variable);
        ConnectionSpec spec;
        if (read)
            spec = *read;
        else
            spec.refusal = read.error();
        spec.name = name;
        spec.environment = m_environment;
        // A URL from the shell belongs to the environment that the shell is set to.
        if (!variable.isEmpty() && isProductionName(shellEnvironment()))
            spec.environment = u"production"_s;
        if (read && (!variable.isEmpty() || !entry[u"url"].isNull()))
            return m_others.recognizeProduction(spec);
        return spec;
    }

    ConnectionSpec connectionOf(const Model& model)
    {
        if (const QString call = lostConnectionOf(model); !call.isEmpty())
            return {.name = model.name, .refusal = unknownDatabase(model, call, m_environment)};
        if (const Value& settings = model.connection[u"settings"]; !settings.isNull())
            return m_others.recognizeProduction(specOf(model.name, settings, {}));
        const QString name = model.connection[u"entry"].toString();
        // Rails connects to an environment's first entry, whatever its name.
        if (name.isEmpty() || name == m_environment)
            return m_specs.first();
        if (const ConnectionSpec* own = findItem(m_specs, name, &ConnectionSpec::name))
            return *own;
        // Rails then takes the name for that of an environment.
        if (m_file.config[name].isNull())
            return {.name = name, .refusal = unknownDatabase(model, name, m_environment)};
        ConnectionSpec spec = specOf(name, entriesOf(m_file.config.document(), name).front().second, {});
        if (isProductionName(name))
            spec.environment = name;
        return m_others.recognizeProduction(spec);
    }

    QString m_environment;
    DatabaseYml m_file;
    Environments m_others;
    QList<ConnectionSpec> m_specs;
};

} // namespace

QString shellEnvironment()
{
    for (const char* variable : {"RAILS_ENV", "RACK_ENV"}) {
        if (!qEnvironmentVariableIsEmpty(variable))
            return qEnvironmentVariable(variable);
    }
    return defaultEnvironment.toString();
}

Result<QStringList> databaseEnvironments(const QString& root)
{
    const auto file = DatabaseYml::read(root, defaultEnvironment.toString());
    FIXTURA_TRY(file);
    const Value& document = file->config.document();
    QStringList names;
    for (const auto& [name, entry] : document.entries()) {
        if (name.toString() == u"default" || name.toString() == u"shared")
            continue;
        const Value first = entriesOf(document, name.toString()).front().second;
        if (listsDatabases(entry) || !first[u"database"].isNull() || !first[u"url"].isNull())
            names.append(name.toString());
    }
    if (file->variables.contains(u"DATABASE_URL"_s) && !names.contains(defaultEnvironment))
        names.prepend(defaultEnvironment.toString());
    return names;
}

Result<QList<ConnectionSpec>> databasesOf(const QString& root, const QString& environment)
{
    AppEnvironment app(root, environment);
    const auto file = DatabaseYml::read(app);
    FIXTURA_TRY(file);
    if (file->config[environment].isNull() && file->variables.value(u"DATABASE_URL"_s).isEmpty())
        return Error{Tr::tr("There is no database for the environment \"%1\". Give one with %2.")
                         .arg(environment, nameOf(Control::Database)),
                     databaseYmlPath};

    const auto connections = app.connections();
    if (!connections)
        return withHintAtUrl(connections.error());
    return DatabaseList(environment, *file).make(*connections);
}

ConnectionSpec recognizeProduction(const QString& root, ConnectionSpec spec)
{
    if (!QDir(root).exists(databaseYmlPath))
        return spec;
    return Environments(root).recognizeProduction(std::move(spec));
}

Result<> requireTestsOwn(const QString& root, const ConnectionSpec& spec)
{
    Environments environments(root);
    if (!QDir(root).exists(databaseYmlPath) || spec.isMissingFile() || environments.has(u"test"_s, spec))
        return {};
    QString owner = defaultEnvironment.toString();
    if (!environments.has(owner, spec))
        owner = environments.recognizeProduction(spec).environment;
    if (owner.isEmpty())
        return {};
    return Error{Tr::tr("%1 is the database of %2. The library saves nothing for undo, so it loads only a test's own.")
                     .arg(spec.shortName(), owner),
                 databaseYmlPath};
}

Result<ConnectionSpec> scratchDatabase(const QString& root)
{
    const auto folder = privateFolder(u"databases/"_s + fingerprint(root));
    FIXTURA_TRY(folder);
    return ConnectionSpec{.database = *folder + u'/' + QFileInfo(root).fileName() + u".sqlite3"_s};
}

} // namespace fixtura
