#include "core/target/database_config.h"

#include "core/base/controls.h"
#include "core/plan/policy.h"
#include "core/rails_app/app_environment.h"
#include "core/rails_app/database_entries.h"
#include "core/source/files.h"
#include "core/target/model_connections.h"

#include <QDir>

#include <algorithm>
#include <map>

namespace fixtura
{
namespace
{

const QString primary = u"primary"_s;
const QString databaseFile = u"config/database.yml"_s;

Error withHintAtUrl(Error error)
{
    error.message += u' ' + Tr::tr("You can give the database by its URL instead (%1).").arg(nameOf(Control::Database));
    return error;
}

/// config/database.yml as one environment has it.
struct DatabaseYml {
    static Result<DatabaseYml> read(AppEnvironment& app)
    {
        const auto config = app.config(databaseFile);
        if (!config)
            return withHintAtUrl(config.error());
        const auto variables = app.databaseVariables();
        if (!variables)
            return withHintAtUrl(variables.error());
        return DatabaseYml{app.root(), *config, *variables};
    }

    static Result<DatabaseYml> read(const QString& root, const QString& environment)
    {
        AppEnvironment app(root, environment);
        return read(app);
    }

    /// As in Rails, a URL in the file wins over one in a variable.
    [[nodiscard]] QString urlFromVariable(const QString& name, const Value& entry) const
    {
        if (!entry[u"url"].isNull())
            return {};
        const QString own = variables.value(name.toUpper() + u"_DATABASE_URL"_s);
        return own.isEmpty() && name == primary ? variables.value(u"DATABASE_URL"_s) : own;
    }

    QString root;
    AppConfig config;
    QProcessEnvironment variables;
};

Result<ConnectionSpec> readEntry(const DatabaseYml& file, const Value& entry, const QString& url)
{
    const AppConfig& config = file.config;
    if (url.isEmpty())
        FIXTURA_TRY(config.requireKnown(
            entry, u"adapter url database dbname host port socket username user password"_s.split(u' ')));
    auto spec = ConnectionSpec::fromConfig(entry, file.root, url, file.variables);
    if (!spec)
        return Error{spec.error().message, url.isEmpty() ? databaseFile : u"DATABASE_URL"_s};
    for (auto option = spec->options.cbegin(); option != spec->options.cend(); ++option) {
        const Value setting = Value::Map{{option.key(), *option}};
        if (option.key() != u"timeout")
            FIXTURA_TRY(config.requireKnown(setting, {option.key()}));
    }
    return spec;
}

bool readsShellUrl(const QString& root)
{
    static const QRegularExpression use(uR"((?m)^[^#\n]*["']DATABASE_URL["'])"_s);
    const auto text = readFile(QDir(root).filePath(databaseFile));
    return text && use.match(QString::fromUtf8(*text)).hasMatch();
}

/// Whether the app itself gives the environment this database. The shell's DATABASE_URL may be meant for any.
bool namesDatabase(const DatabaseYml& file, const QString& environment, const ConnectionSpec& spec)
{
    const QString shellUrl = qEnvironmentVariable("DATABASE_URL");
    const auto leadsThere = [&](const Value& entry, const QString& url) {
        const auto named = ConnectionSpec::fromConfig(entry, file.root, url, file.variables);
        return named && named->mayBeSameDatabase(spec);
    };
    return std::ranges::any_of(entriesOf(file.config.document(), environment), [&](const auto& named) {
        const auto& [name, entry] = named;
        const Value& url = entry[u"url"];
        if (!url.isNull() && url.toString() == shellUrl && readsShellUrl(file.root))
            return false;
        if (leadsThere(entry, {}))
            return true;
        const QString appUrl = file.urlFromVariable(name.toString(), entry);
        return !appUrl.isEmpty() && appUrl != shellUrl && leadsThere(entry, appUrl);
    });
}

/// Tells which environments have a database. It reads each one once, and only if it has to.
class Environments
{
public:
    explicit Environments(QString root) : m_root(std::move(root)) {}

    void add(const QString& name, const DatabaseYml& file) { m_files.emplace(name, file); }

    bool has(const QString& environment, const ConnectionSpec& spec)
    {
        const Result<DatabaseYml>& file = fileOf(environment);
        return file && namesDatabase(*file, environment, spec);
    }

    ConnectionSpec recognizeProduction(ConnectionSpec spec)
    {
        const Result<DatabaseYml>& file = fileOf(u"production"_s);
        if (!file)
            return spec;
        for (const auto& section : file->config.document().entries()) {
            const QString environment = section.first.toString();
            if (isProductionName(environment) && namesDatabase(*file, environment, spec) &&
                !has(defaultEnvironment.toString(), spec) && !has(u"test"_s, spec))
                spec.environment = environment;
        }
        return spec;
    }

private:
    const Result<DatabaseYml>& fileOf(const QString& environment)
    {
        if (!m_files.contains(environment))
            m_files.emplace(environment, DatabaseYml::read(m_root, environment));
        return m_files.at(environment);
    }

    QString m_root;
    std::map<QString, Result<DatabaseYml>> m_files;
};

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
                m_specs.append(specOf(name, entry, m_file.urlFromVariable(name, entry)));
        }
        if (m_specs.isEmpty())
            return Error{Tr::tr("The connection names no database."), databaseFile};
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

    ConnectionSpec specOf(const QString& name, const Value& entry, const QString& url)
    {
        const auto read = readEntry(m_file, entry, url);
        ConnectionSpec spec;
        if (read)
            spec = *read;
        else
            spec.refusal = read.error();
        spec.name = name;
        // A URL from the shell belongs to the environment that the shell is set to.
        const bool isShellInProduction = !url.isEmpty() && isProductionName(shellEnvironment());
        spec.environment = isShellInProduction ? u"production"_s : m_environment;
        if (read && (!url.isEmpty() || !entry[u"url"].isNull()))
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
        const auto own = std::ranges::find(m_specs, name, &ConnectionSpec::name);
        if (own != m_specs.end())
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
                     databaseFile};

    const auto connections = app.connections();
    if (!connections)
        return withHintAtUrl(connections.error());
    return DatabaseList(environment, *file).make(*connections);
}

ConnectionSpec recognizeProduction(const QString& root, ConnectionSpec spec)
{
    if (!QDir(root).exists(databaseFile))
        return spec;
    return Environments(root).recognizeProduction(std::move(spec));
}

Result<> requireTestsOwn(const QString& root, const ConnectionSpec& spec)
{
    Environments environments(root);
    if (!QDir(root).exists(databaseFile) || spec.isMissingFile() || environments.has(u"test"_s, spec))
        return {};
    QString owner = defaultEnvironment.toString();
    if (!environments.has(owner, spec))
        owner = environments.recognizeProduction(spec).environment;
    if (owner.isEmpty())
        return {};
    return Error{Tr::tr("%1 is the database of %2. The library saves nothing for undo, so it loads only a test's own.")
                     .arg(spec.shortName(), owner),
                 databaseFile};
}

Result<ConnectionSpec> scratchDatabase(const QString& root)
{
    const auto folder = privateFolder(u"databases/"_s + fingerprint(root));
    FIXTURA_TRY(folder);
    return ConnectionSpec{.database = *folder + u'/' + QFileInfo(root).fileName() + u".sqlite3"_s};
}

} // namespace fixtura
