#include "core/database/connection_spec.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>
#include <QUrlQuery>

namespace fixtura
{
namespace
{

using Settings = QMap<QString, QString>;

constexpr QStringView variablePrefix = u"variables.";

/// Whether the setting bears on where or how rows are written.
bool isKeptOption(const QString& key)
{
    static const QStringList kept =
        u"socket timeout strict schema_search_path ssl_mode sslca sslmode sslrootcert sslcert sslkey sslcrl sslcrldir sslsni "
        u"sslcertmode sslnegotiation ssl_min_protocol_version ssl_max_protocol_version requiressl hostaddr service passfile "
        u"options channel_binding gssencmode krbsrvname requirepeer require_auth target_session_attrs sslpassword gsslib "
        u"gssdelegation load_balance_hosts connect_timeout sslcapath sslcipher sslverify ssl ssl_ca ssl_capath ssl_cert ssl_key "
        u"ssl_cipher init_command readonly"_s.split(u' ');
    return kept.contains(key) || key.startsWith(variablePrefix) || key.startsWith(u"pragmas.");
}

/// An app can hand its own secrets to a session.
bool looksSecret(const QString& key, const QString& value)
{
    static const QRegularExpression secret(u"(?i)key|secret|pass|token"_s);
    if (key == u"options" || key == u"init_command")
        return value.contains(secret);
    return key == u"sslpassword" || (key.startsWith(variablePrefix) && key.contains(secret));
}

Settings settingsOf(const Value& entry)
{
    Settings settings;
    for (const auto& [key, value] : entry.entries()) {
        if (!value.isNull() && !value.isCollection())
            settings.insert(key.toString(), value.toString());
    }
    for (const auto& [name, value] : entry[u"pragmas"].entries())
        settings.insert(u"pragmas."_s + name.toString(), value.toString());
    for (const auto& [name, value] : entry[u"variables"].entries()) {
        const QString key = variablePrefix.toString() + name.toString();
        if (value.is(Value::Kind::Symbol) && value.toString().endsWith(u"default"))
            settings.insert(key, u":default"_s);
        else if (!value.isNull())
            settings.insert(key, value.toString());
    }
    return settings;
}

/// In postgres:ann:ab@host and postgres://ann:12/ab@host, a part of the password would be printed as a name.
bool mayHaveStrayPassword(const QString& text, const QUrl& url)
{
    if (!text.section(u':', 1).startsWith(u"//"))
        return text.contains(u'@');
    if (url.fragment().contains(u'@'))
        return true;
    const QString path = url.path(QUrl::FullyEncoded);
    const qsizetype at = path.indexOf(u'@');
    if (at < 0)
        return false;
    const bool followsColon = url.userInfo().isEmpty() && text.section(u'/', 2, 2).contains(u':');
    return followsColon || path.indexOf(u'/', at) >= 0;
}

Result<> addUrl(const QString& text, Settings& settings)
{
    // QUrl takes no socket folder for a host, which libpq allows.
    static const QRegularExpression socketHost(u"(?<=[/@])%2[fF][^/:?@]*(?=[/:?]|$)"_s);
    QUrl url(QString(text).remove(socketHost));
    const bool isSqlite = text.startsWith(u"sqlite");
    if (isSqlite) {
        QString path = text.section(u':', 1).section(u'?', 0, 0);
        if (path.startsWith(u"//"))
            path.remove(0, 2);
        settings.insert(u"database"_s, QUrl::fromPercentEncoding(path.toUtf8()));
        // QUrl is left only the query to read.
        url = QUrl(u"sqlite3:x?"_s + text.section(u'?', 1));
    }
    const bool isMisread = !isSqlite && mayHaveStrayPassword(text, url);
    if (isMisread || !url.isValid() || !engineNamed(url.scheme()))
        return Error{Tr::tr(
            "The database URL cannot be read. It must start with sqlite3:, postgresql://, mysql2:// or trilogy://, with special characters percent-encoded.")};
    Settings parts = {{u"adapter"_s, url.scheme()},
                      {u"username"_s, url.userName()},
                      {u"password"_s, url.password()},
                      {u"host"_s, url.host()},
                      {u"database"_s, url.path().mid(1)}};
    if (const auto socket = socketHost.match(text); socket.hasMatch())
        parts.insert(u"host"_s, QUrl::fromPercentEncoding(socket.captured().toUtf8()));
    if (url.port() >= 0)
        parts.insert(u"port"_s, QString::number(url.port()));
    for (auto part = parts.cbegin(); part != parts.cend(); ++part) {
        if (!part->isEmpty())
            settings.insert(part.key(), *part);
    }
    for (const auto& [key, value] : QUrlQuery(url).queryItems(QUrl::FullyDecoded)) {
        if (!value.isEmpty())
            settings.insert(key, value);
    }
    return {};
}

Error cannotFollow(const QString& setting)
{
    return {Tr::tr("Fixtura cannot follow the connection's setting \"%1\". Give the database by a URL without it.")
                .arg(setting)};
}

/// SQLite also takes a URI for a file.
Result<> readFileUri(Settings& settings)
{
    const QString given = settings.value(u"database"_s);
    if (!given.startsWith(u"file:"))
        return {};
    const QUrl uri(given);
    const QString mode = QUrlQuery(uri).queryItemValue(u"mode"_s);
    if (mode == u"memory")
        settings.insert(u"database"_s, QString());
    else
        settings.insert(u"database"_s, uri.path());
    if (mode == u"ro" || QUrlQuery(uri).hasQueryItem(u"immutable"_s))
        settings.insert(u"readonly"_s, u"true"_s);
    if (QUrlQuery(uri).hasQueryItem(u"vfs"_s))
        return cannotFollow(u"vfs"_s);
    return {};
}

/// libpq reads the shell's variables by itself, but knows nothing of those that the app sets.
void addLibpqVariables(const QProcessEnvironment& variables, Settings& settings)
{
    if (!settings.contains(u"database"_s) && !settings.contains(u"dbname"_s))
        settings.insert(u"database"_s, variables.value(u"PGDATABASE"_s));
    for (const QString& keyword : u"host hostaddr port user password service sslmode options"_s.split(u' ')) {
        const QString name = u"PG"_s + keyword.toUpper();
        const bool isTheApps = variables.value(name) != qEnvironmentVariable(name.toLatin1().constData());
        if (variables.contains(name) && isTheApps && !settings.contains(keyword))
            settings.insert(keyword, variables.value(name));
    }
}

Result<> requireFollowable(const Settings& settings, Engine engine)
{
    if (settings.value(u"database"_s).contains(u"%{tenant}"))
        return Error{Tr::tr("Each tenant has a database of its own. Give one of them by its URL.")};
    static const QRegularExpression number(uR"(\A\d*\z)"_s);
    if (engine != Engine::Sqlite && !settings.value(u"port"_s).contains(number))
        return cannotFollow(u"port"_s);
    for (const QString& key : {u"default_file"_s, u"default_group"_s}) {
        if (engine == Engine::Mysql && settings.contains(key))
            return cannotFollow(key);
    }
    return {};
}

} // namespace

Result<Engine> engineNamed(const QString& adapter)
{
    static const QHash<QString, Engine> engines = {
        {u"sqlite3"_s, Engine::Sqlite},        {u"sqlite"_s, Engine::Sqlite},       {u"litedb"_s, Engine::Sqlite},
        {u"postgresql"_s, Engine::Postgresql}, {u"postgres"_s, Engine::Postgresql}, {u"postgis"_s, Engine::Postgresql},
        {u"mysql2"_s, Engine::Mysql},          {u"mysql"_s, Engine::Mysql},         {u"trilogy"_s, Engine::Mysql}};
    if (!engines.contains(adapter))
        return Error{Tr::tr("The adapter \"%1\" is none of sqlite3, postgresql, mysql2 and trilogy.").arg(adapter)};
    return engines.value(adapter);
}

QString nameOf(Engine engine)
{
    switch (engine) {
    case Engine::Postgresql: return u"PostgreSQL"_s;
    case Engine::Mysql: return u"MySQL"_s;
    case Engine::Sqlite: break;
    }
    return u"SQLite"_s;
}

Result<ConnectionSpec> ConnectionSpec::fromUrl(const QString& url, const QString& baseFolder)
{
    return fromConfig({}, baseFolder, url);
}

Result<ConnectionSpec> ConnectionSpec::fromConfig(const Value& entry, const QString& root, const QString& url,
                                                  const QProcessEnvironment& variables)
{
    Settings settings = settingsOf(entry);
    const QString chosen = url.isEmpty() ? settings.value(u"url"_s) : url;
    if (!chosen.isEmpty())
        FIXTURA_TRY(addUrl(chosen, settings));
    const auto engine = engineNamed(settings.value(u"adapter"_s));
    FIXTURA_TRY(engine);
    if (*engine == Engine::Postgresql)
        addLibpqVariables(variables, settings);
    FIXTURA_TRY(requireFollowable(settings, *engine));
    if (*engine == Engine::Sqlite)
        FIXTURA_TRY(readFileUri(settings));
    // libpq has no such keyword, so Rails does not pass it on.
    if (*engine == Engine::Postgresql && !entry[u"socket"].isNull())
        settings.remove(u"socket"_s);
    ConnectionSpec spec{.engine = *engine,
                        .database = settings.value(u"database"_s, settings.value(u"dbname"_s)),
                        .host = settings.value(u"host"_s),
                        .port = settings.value(u"port"_s).toInt(),
                        .user = settings.value(u"username"_s, settings.value(u"user"_s)),
                        .password = settings.value(u"password"_s)};
    if (settings.value(u"adapter"_s) == u"trilogy")
        spec.options.insert(u"adapter"_s, u"trilogy"_s);
    if (settings.contains(u"schema_order"_s))
        spec.options.insert(u"schema_search_path"_s, settings.value(u"schema_order"_s));
    for (auto setting = settings.cbegin(); setting != settings.cend(); ++setting) {
        if (isKeptOption(setting.key()))
            spec.options.insert(setting.key(), *setting);
    }
    // Rails then leaves the server's own path.
    if (spec.options.value(u"schema_search_path"_s) == u"false")
        spec.options.remove(u"schema_search_path"_s);
    if (spec.database.isEmpty() || spec.database == u":memory:")
        return Error{Tr::tr("The connection names no database.")};
    if (spec.engine == Engine::Sqlite)
        spec.database = QDir::cleanPath(QDir(root).absoluteFilePath(spec.database));
    return spec;
}

bool ConnectionSpec::isMissingFile() const
{
    return !refusal && isFile() && !QFileInfo::exists(database);
}

QString ConnectionSpec::adapter() const
{
    switch (engine) {
    case Engine::Postgresql: return u"postgresql"_s;
    case Engine::Mysql: return options.value(u"adapter"_s, u"mysql2"_s);
    case Engine::Sqlite: break;
    }
    return u"sqlite3"_s;
}

void ConnectionSpec::setServer(const QString& server)
{
    host = server;
    options.remove(u"socket"_s);
    if (engine == Engine::Mysql && server.startsWith(u'/'))
        options.insert(u"socket"_s, std::exchange(host, {}));
}

QString ConnectionSpec::toUrl() const
{
    if (engine == Engine::Sqlite)
        return u"sqlite3:"_s + QString(database).replace(u'%', u"%25"_s).replace(u'?', u"%3F"_s);
    QUrlQuery query;
    for (auto option = options.cbegin(); option != options.cend(); ++option) {
        if (!looksSecret(option.key(), *option) && option.key() != u"adapter")
            query.addQueryItem(option.key(), *option);
    }
    const auto encoded = [](const QString& part) { return QString::fromLatin1(QUrl::toPercentEncoding(part)); };
    QString url = adapter() + u"://"_s;
    if (!user.isEmpty())
        url += encoded(user) + u'@';
    if (host.contains(u':'))
        url += u'[' + host + u']';
    else
        url += encoded(host);
    if (port > 0)
        url += u':' + QString::number(port);
    url += u'/' + encoded(database);
    if (!query.isEmpty())
        url += u'?' + query.toString();
    return url;
}

QString ConnectionSpec::searchPath() const
{
    if (engine != Engine::Postgresql)
        return {};
    if (options.contains(u"variables.search_path"_s))
        return options.value(u"variables.search_path"_s);
    if (options.contains(u"schema_search_path"_s))
        return options.value(u"schema_search_path"_s);
    static const QRegularExpression setting(uR"(search_path=(\S+))"_s);
    return setting.match(options.value(u"options"_s)).captured(1);
}

QString ConnectionSpec::shortName() const
{
    if (engine == Engine::Sqlite)
        return QFileInfo(database).fileName();
    return database;
}

QMap<QString, QString> ConnectionSpec::variables() const
{
    QMap<QString, QString> found;
    for (auto option = options.cbegin(); option != options.cend(); ++option) {
        if (option.key().startsWith(variablePrefix))
            found.insert(option.key().mid(variablePrefix.size()), *option);
    }
    return found;
}

int ConnectionSpec::lockMilliseconds() const
{
    const int given = options.value(u"timeout"_s).toInt();
    if (given > 0)
        return given;
    return 5000;
}

} // namespace fixtura
