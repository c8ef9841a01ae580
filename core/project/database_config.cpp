#include "core/project/database_config.h"

#include "core/base/controls.h"
#include "core/load/policy.h"
#include "core/project/app_config.h"
#include "core/project/database_entries.h"
#include "core/project/model_connections.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

const QString primary = u"primary"_s;
const QString databaseFile = u"config/database.yml"_s;

Result<AppConfig> readDatabaseFile(const QString& root, const QString& environment)
{
    auto config = AppConfig::read(root, databaseFile, environment);
    if (config)
        return config;
    Error error = config.error();
    error.message += u' ' + Tr::tr("You can give the database by its URL instead (%1).").arg(nameOf(Control::Database));
    return error;
}

/// As in Rails, a URL in the file wins over one in the environment.
QString urlFromShell(const QString& name, const Value& entry)
{
    if (!entry[u"url"].isNull())
        return {};
    const QString own = qEnvironmentVariable((name.toUpper() + u"_DATABASE_URL"_s).toUtf8().constData());
    return own.isEmpty() && name == primary ? qEnvironmentVariable("DATABASE_URL") : own;
}

Result<ConnectionSpec> readEntry(const AppConfig& config, const Value& entry, const QString& root, const QString& url)
{
    if (url.isEmpty())
        FIXTURA_TRY(config.requireKnown(
            entry, u"adapter url database dbname host port socket username user password"_s.split(u' ')));
    auto spec = ConnectionSpec::fromConfig(entry, root, url);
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

/// Whether the file itself gives the environment this database. DATABASE_URL may be meant for any environment.
bool namesDatabase(const AppConfig& config, const QString& environment, const QString& root, const ConnectionSpec& spec)
{
    return std::ranges::any_of(entriesOf(config.document(), environment), [&](const auto& entry) {
        const Value& url = entry.second[u"url"];
        if (!url.isNull() && url.toString() == qEnvironmentVariable("DATABASE_URL") && readsShellUrl(root))
            return false;
        const auto named = ConnectionSpec::fromConfig(entry.second, root);
        return named && named->mayBeSameDatabase(spec);
    });
}

bool isEverydayDatabase(const QString& root, const ConnectionSpec& spec)
{
    return std::ranges::any_of(QStringList{defaultEnvironment.toString(), u"test"_s}, [&](const QString& environment) {
        const auto config = readDatabaseFile(root, environment);
        return config && namesDatabase(*config, environment, root, spec);
    });
}

/// Rails connects to an environment's first entry, whatever its name, unless the app's base class says otherwise.
QString nameOfPrimary(const QString& root, const Value::Map& entries)
{
    static const QRegularExpression choice(uR"((?m)^[^#\n]*\bwriting:?\s*(?:=>\s*)?[:"']+(\w+))"_s);
    const auto code = readFile(QDir(root).filePath(u"app/models/application_record.rb"_s));
    QString name;
    if (code)
        name = choice.match(QString::fromUtf8(*code)).captured(1);
    if (!Value(entries)[name].isNull())
        return name;
    return entries.front().first.toString();
}

/// The databases of one environment, as they are found.
class DatabaseList
{
public:
    DatabaseList(QString root, QString environment, AppConfig config)
        : m_root(std::move(root)), m_environment(std::move(environment)), m_config(std::move(config))
    {
    }

    Result<> addEntries()
    {
        const Value::Map entries = entriesOf(m_config.document(), m_environment);
        const QString primaryName = nameOfPrimary(m_root, entries);
        for (const auto& [key, entry] : entries) {
            const QString name = key.toString();
            if (entry[u"replica"].isTruthy())
                continue;
            const ConnectionSpec spec = specOf(name, entry, urlFromShell(name, entry));
            if (name == primaryName && spec.refusal)
                return *spec.refusal;
            specs.insert(name == primaryName ? 0 : specs.size(), spec);
        }
        if (specs.isEmpty())
            return Error{Tr::tr("The connection names no database."), databaseFile};
        return {};
    }

    void addModel(const Model& model)
    {
        const ConnectionSpec spec = connectionOf(model);
        const auto isIt = [&](const ConnectionSpec& other) {
            if (spec.refusal || other.refusal)
                return spec.name == other.name;
            return spec.toUrl() == other.toUrl() && (spec.name == other.name || spec.name == model.name);
        };
        const auto known = std::ranges::find_if(specs, isIt);
        ConnectionSpec& chosen = known == specs.end() ? specs.emplace_back(spec) : *known;
        chosen.models.append(model.name);
    }

    QList<ConnectionSpec> specs;

private:
    [[nodiscard]] ConnectionSpec specOf(const QString& name, const Value& entry, const QString& url) const
    {
        const auto read = readEntry(m_config, entry, m_root, url);
        ConnectionSpec spec;
        if (read)
            spec = *read;
        else
            spec.refusal = read.error();
        spec.name = name;
        // A URL from the shell belongs to the environment that the shell is set to.
        const bool isShellInProduction = !url.isEmpty() && shellEnvironment() == u"production";
        spec.environment = isShellInProduction ? u"production"_s : m_environment;
        if (read && (!url.isEmpty() || !entry[u"url"].isNull()))
            return recognizeProduction(m_root, spec);
        return spec;
    }

    [[nodiscard]] ConnectionSpec connectionOf(const Model& model) const
    {
        if (const QString call = lostConnectionOf(model); !call.isEmpty())
            return {.name = model.name, .refusal = unknownDatabase(model, call, m_environment)};
        if (const Value& settings = model.connection[u"settings"]; !settings.isNull())
            return recognizeProduction(m_root, specOf(model.name, settings, {}));
        const QString name = model.connection[u"entry"].toString();
        if (name.isEmpty() || name == m_environment)
            return specs.first();
        const auto own = std::ranges::find(specs, name, &ConnectionSpec::name);
        if (own != specs.end())
            return *own;
        // Rails then takes the name for that of an environment.
        if (m_config[name].isNull())
            return {.name = name, .refusal = unknownDatabase(model, name, m_environment)};
        ConnectionSpec spec = specOf(name, entriesOf(m_config.document(), name).front().second, {});
        if (isProductionName(name))
            spec.environment = name;
        return recognizeProduction(m_root, spec);
    }

    QString m_root;
    QString m_environment;
    AppConfig m_config;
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
    const auto config = readDatabaseFile(root, defaultEnvironment.toString());
    FIXTURA_TRY(config);
    QStringList names;
    for (const auto& [name, entry] : config->document().entries()) {
        if (name.toString() == u"default" || name.toString() == u"shared")
            continue;
        const Value first = entriesOf(config->document(), name.toString()).front().second;
        if (listsDatabases(entry) || !first[u"database"].isNull() || !first[u"url"].isNull())
            names.append(name.toString());
    }
    if (qEnvironmentVariableIsSet("DATABASE_URL") && !names.contains(defaultEnvironment))
        names.prepend(defaultEnvironment.toString());
    return names;
}

Result<QList<ConnectionSpec>> databasesOf(const QString& root, const QString& environment)
{
    const auto config = readDatabaseFile(root, environment);
    FIXTURA_TRY(config);
    const Value& section = (*config)[environment];
    if (section.isNull() && qEnvironmentVariableIsEmpty("DATABASE_URL"))
        return Error{Tr::tr("There is no database for the environment \"%1\". Give one with %2.")
                         .arg(environment, nameOf(Control::Database)),
                     databaseFile};

    DatabaseList list(root, environment, *config);
    FIXTURA_TRY(list.addEntries());
    for (const Model& model : modelsWithConnections(root, environment, list.specs.size()))
        list.addModel(model);
    return list.specs;
}

ConnectionSpec recognizeProduction(const QString& root, ConnectionSpec spec)
{
    const auto config = readDatabaseFile(root, u"production"_s);
    if (!config)
        return spec;
    for (const auto& entry : config->document().entries()) {
        const QString environment = entry.first.toString();
        if (isProductionName(environment) && namesDatabase(*config, environment, root, spec) &&
            !isEverydayDatabase(root, spec))
            spec.environment = environment;
    }
    return spec;
}

Result<ConnectionSpec> scratchDatabase(const QString& root)
{
    const auto folder = privateFolder(u"databases/"_s + fingerprint(root));
    FIXTURA_TRY(folder);
    return ConnectionSpec{.database = *folder + u'/' + QFileInfo(root).fileName() + u".sqlite3"_s};
}

} // namespace fixtura
