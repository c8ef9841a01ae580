#include "core/project/app_config.h"

#include "core/erb/render.h"
#include "core/erb/template.h"
#include "core/formats/readers.h"
#include "core/load/policy.h"
#include "core/project/app_reader.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

const QString unknownValue = u"fixtura_unknown_value"_s;
const QString primary = u"primary"_s;
const QString databaseFile = u"config/database.yml"_s;

Result<AppConfig> readDatabaseFile(const QString& root, const QString& environment)
{
    auto config = AppConfig::read(root, databaseFile, environment);
    if (config)
        return config;
    Error error = config.error();
    error.message += u' ' + Tr::tr("You can give the database by its URL instead: --database, or Database, Connect.");
    return error;
}

bool listsDatabases(const Value& environment)
{
    return !environment.entries().empty() && std::ranges::all_of(environment.entries(), [](const auto& entry) {
        return entry.second.is(Value::Kind::Map);
    });
}

/// An entry may be just a URL. Its own settings win over the shared ones.
Value completeEntry(const Value& entry, const Value& shared)
{
    Value::Map settings = entry.isText() ? Value::Map{{u"url"_s, entry}} : entry.entries();
    for (const auto& setting : shared.entries()) {
        if (std::ranges::count(settings, setting.first, &Value::Map::value_type::first) == 0)
            settings.push_back(setting);
    }
    return settings;
}

/// An environment's entries by their names.
Value::Map entriesOf(const AppConfig& config, const QString& environment)
{
    const Value& section = config[environment];
    const Value& shared = config[u"shared"];
    if (section.isNull())
        return {{primary, Value()}};
    if (!listsDatabases(section))
        return {{primary, completeEntry(section, shared)}};
    Value::Map entries = section.entries();
    for (auto& [name, entry] : entries)
        entry = completeEntry(entry, listsDatabases(shared) ? shared[name.toString()] : shared);
    return entries;
}

/// As in Rails, a URL in the file wins over one in the environment.
QString urlFromShell(const QString& name, const Value& entry, bool isPrimary)
{
    if (!entry[u"url"].isNull())
        return {};
    const QString own = qEnvironmentVariable((name.toUpper() + u"_DATABASE_URL"_s).toUtf8().constData());
    return own.isEmpty() && isPrimary ? qEnvironmentVariable("DATABASE_URL") : own;
}

Result<ConnectionSpec> readEntry(const AppConfig& config, const Value& entry, const QString& root, const QString& url)
{
    if (url.isEmpty())
        FIXTURA_TRY(
            config.requireKnown(entry, u"adapter url database host port socket username password"_s.split(u' ')));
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
    return std::ranges::any_of(entriesOf(config, environment), [&](const auto& entry) {
        const Value& url = entry.second[u"url"];
        if (!url.isNull() && url.toString() == qEnvironmentVariable("DATABASE_URL") && readsShellUrl(root))
            return false;
        const auto named = ConnectionSpec::fromConfig(entry.second, root);
        return named && named->identity() == spec.identity();
    });
}

bool isEverydayDatabase(const QString& root, const ConnectionSpec& spec)
{
    return std::ranges::any_of(QStringList{defaultEnvironment.toString(), u"test"_s}, [&](const QString& environment) {
        const auto config = readDatabaseFile(root, environment);
        return config && namesDatabase(*config, environment, root, spec);
    });
}

} // namespace

Result<AppConfig> AppConfig::read(const QString& root, const QString& path, const QString& environment)
{
    AppConfig config;
    config.m_path = path;
    if (!QDir(root).exists(path))
        return config;
    const auto source = SourceFile::read(root, path);
    FIXTURA_TRY(source);
    SandboxHost host(root, {});
    RubyProcess ruby({root, {}, {}, [&](const Value& question) { return host.answer(question); }});
    if (hasErb((*source)->text())) {
        if (const auto started = ruby.setUp(startRequest(root, currentTime(), environment)); !started)
            return Error{started.error().message, path};
    }
    Rendering rendering = render(*source, ruby, unknownValue);
    // The findings quote the code, which may hold a password.
    if (rendering.isBroken)
        return Error{Tr::tr("The sandbox cannot evaluate the ERB here."), path,
                     rendering.findings.first().position().line};
    rendering.findings.clear();
    const auto document = readYaml(rendering);
    FIXTURA_TRY(document);
    config.m_document = *document;
    return config;
}

Result<> AppConfig::requireKnown(const Value& entry, const QStringList& keys) const
{
    for (const QString& key : keys) {
        if (entry[key].toString().contains(unknownValue))
            return Error{Tr::tr("The sandbox cannot evaluate the ERB for \"%1\". Give the database by its URL instead.")
                             .arg(key),
                         m_path};
    }
    return {};
}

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
        const Value first = entriesOf(*config, name.toString()).front().second;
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
        return Error{
            Tr::tr("There is no database for the environment \"%1\". Give one with --database URL.").arg(environment),
            databaseFile};

    const Value::Map entries = entriesOf(*config, environment);
    const QString primaryName = section[primary].isNull() ? entries.front().first.toString() : primary;
    QList<ConnectionSpec> specs;
    for (const auto& [key, entry] : entries) {
        const QString name = key.toString();
        if (entry[u"replica"].isTruthy())
            continue;
        const QString url = urlFromShell(name, entry, name == primaryName);
        auto spec = readEntry(*config, entry, root, url);
        if (!spec && name != primaryName)
            spec = ConnectionSpec{.refusal = spec.error()};
        FIXTURA_TRY(spec);
        spec->name = name;
        // A URL from the shell belongs to the environment that the shell is set to.
        const bool isShellInProduction = !url.isEmpty() && shellEnvironment() == u"production";
        spec->environment = isShellInProduction ? u"production"_s : environment;
        if (!url.isEmpty() || !entry[u"url"].isNull())
            spec = recognizeProduction(root, *spec);
        specs.insert(name == primaryName ? 0 : specs.size(), *spec);
    }
    if (specs.isEmpty())
        return Error{Tr::tr("The connection names no database."), databaseFile};
    return specs;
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
