#include "core/target/database_yml.h"

#include "core/base/controls.h"
#include "core/plan/policy.h"
#include "core/rails_app/app_environment.h"
#include "core/rails_app/database_entries.h"
#include "core/source/files.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

bool readsShellUrl(const QString& root)
{
    static const QRegularExpression use(uR"((?m)^[^#\n]*["']DATABASE_URL["'])"_s);
    const auto text = readFile(QDir(root).filePath(databaseYmlPath));
    return text && use.match(QString::fromUtf8(*text)).hasMatch();
}

Error unknownVariable(const QString& name)
{
    return withHintAtUrl({Tr::tr("The sandbox cannot tell what the app sets %1 to.").arg(name), databaseYmlPath});
}

} // namespace

Error withHintAtUrl(Error error)
{
    error.message += u' ' + Tr::tr("You can give the database by its URL instead (%1).").arg(nameOf(Control::Database));
    return error;
}

Result<DatabaseYml> DatabaseYml::read(AppEnvironment& app)
{
    const auto config = app.config(databaseYmlPath);
    if (!config)
        return withHintAtUrl(config.error());
    const auto variables = app.databaseVariables();
    if (!variables)
        return withHintAtUrl(variables.error());
    return DatabaseYml{app.root(), *config, *variables};
}

Result<DatabaseYml> DatabaseYml::read(const QString& root, const QString& environment)
{
    AppEnvironment app(root, environment);
    return read(app);
}

QString DatabaseYml::variableFor(const QString& name, const Value& entry) const
{
    if (!entry[u"url"].isNull())
        return {};
    QStringList names{name.toUpper() + u"_DATABASE_URL"_s};
    if (name == u"primary")
        names.append(u"DATABASE_URL"_s);
    names.removeIf([this](const QString& variable) { return variables.value(variable).isEmpty(); });
    return names.value(0);
}

Result<ConnectionSpec> DatabaseYml::connectionOf(const Value& entry, const QString& variable) const
{
    const QString url = variables.value(variable);
    if (AppConfig::isUnknown(url))
        return unknownVariable(variable);
    if (url.isEmpty())
        FIXTURA_TRY(config.requireKnown(
            entry, u"adapter url database dbname host port socket username user password"_s.split(u' ')));
    auto spec = ConnectionSpec::fromConfig(entry, root, url, variables);
    if (!spec)
        return Error{spec.error().message, url.isEmpty() ? databaseYmlPath : variable};

    // A variable of the client library matters only if this connection takes something from it.
    for (const QString& name : variables.keys()) {
        if (!AppConfig::isUnknown(variables.value(name)))
            continue;
        QProcessEnvironment others = variables;
        others.remove(name);
        const auto without = ConnectionSpec::fromConfig(entry, root, url, others);
        if (!without || without->toUrl() != spec->toUrl() || without->password != spec->password)
            return unknownVariable(name);
    }
    for (auto option = spec->options.cbegin(); option != spec->options.cend(); ++option) {
        const Value setting = Value::Map{{option.key(), *option}};
        if (option.key() != u"timeout")
            FIXTURA_TRY(config.requireKnown(setting, {option.key()}));
    }
    // The URL may have left these to the entry.
    FIXTURA_TRY(config.requireKnown(Value::Map{{u"database"_s, spec->database}, {u"host"_s, spec->host}},
                                    {u"database"_s, u"host"_s}));
    return spec;
}

bool DatabaseYml::namesDatabase(const QString& environment, const ConnectionSpec& spec) const
{
    const QString shellUrl = qEnvironmentVariable("DATABASE_URL");
    const auto leadsThere = [&](const Value& entry, const QString& url) {
        const auto named = ConnectionSpec::fromConfig(entry, root, url, variables);
        return named && named->mayBeSameDatabase(spec);
    };
    return std::ranges::any_of(entriesOf(config.document(), environment), [&](const auto& named) {
        const auto& [name, entry] = named;
        const Value& url = entry[u"url"];
        if (!url.isNull() && url.toString() == shellUrl && readsShellUrl(root))
            return false;
        if (leadsThere(entry, {}))
            return true;
        const QString appUrl = variables.value(variableFor(name.toString(), entry));
        return !appUrl.isEmpty() && appUrl != shellUrl && leadsThere(entry, appUrl);
    });
}

bool Environments::has(const QString& environment, const ConnectionSpec& spec)
{
    const Result<DatabaseYml>& file = fileOf(environment);
    return file && file->namesDatabase(environment, spec);
}

ConnectionSpec Environments::recognizeProduction(ConnectionSpec spec)
{
    const Result<DatabaseYml>& file = fileOf(u"production"_s);
    if (!file)
        return spec;
    for (const auto& section : file->config.document().entries()) {
        const QString environment = section.first.toString();
        if (!isProductionName(environment) || !file->namesDatabase(environment, spec))
            continue;
        if (!has(u"development"_s, spec) && !has(u"test"_s, spec))
            spec.environment = environment;
    }
    return spec;
}

const Result<DatabaseYml>& Environments::fileOf(const QString& environment)
{
    if (!m_files.contains(environment))
        m_files.emplace(environment, DatabaseYml::read(m_root, environment));
    return m_files.at(environment);
}

} // namespace fixtura
