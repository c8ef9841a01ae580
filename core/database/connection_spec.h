#pragma once

#include "core/base/result.h"
#include "core/base/value.h"

#include <QMap>
#include <QProcessEnvironment>

#include <optional>

namespace fixtura
{

enum class Engine : quint8 { Sqlite, Postgresql, Mysql };

/// The engine for one of Rails' adapter names, or for "sqlite" or "mysql".
Result<Engine> engineNamed(const QString& adapter);

[[nodiscard]] QString nameOf(Engine engine);

/// How to reach one database. No function here prints `password`, or a variable that is named like a secret.
struct ConnectionSpec {
    /// Spelt as Rails' DATABASE_URL. A relative SQLite path is taken from `baseFolder`.
    static Result<ConnectionSpec> fromUrl(const QString& url, const QString& baseFolder);
    /// From an entry of database.yml. What `url` gives wins over the entry's other keys. `variables` are the app's, by
    /// which its client library would fill in what both leave out.
    static Result<ConnectionSpec> fromConfig(const Value& entry, const QString& root, const QString& url = {},
                                             const QProcessEnvironment& variables = {});

    /// Whether `database` is the path of a file, and there is no server.
    [[nodiscard]] bool isFile() const { return engine == Engine::Sqlite; }
    [[nodiscard]] bool isMissingFile() const;
    /// As database.yml would name it.
    [[nodiscard]] QString adapter() const;
    /// Takes a host, or the path of a socket.
    void setServer(const QString& server);

    /// With what its client library would make of it: libpq's variables of the environment, and Trilogy's choice
    /// between socket and host.
    [[nodiscard]] ConnectionSpec asReached() const;
    /// The host and port, or the socket or service.
    [[nodiscard]] QString serverName() const;
    /// False if that is not certain.
    [[nodiscard]] bool isOnThisMachine() const;
    /// Unlike identity(), it takes every way to a server on this machine for the same.
    [[nodiscard]] bool mayBeSameDatabase(const ConnectionSpec& other) const;

    /// Without the password.
    [[nodiscard]] QString toUrl() const;
    /// The same for every spelling of one database, whoever connects.
    [[nodiscard]] QString identity() const;
    /// PostgreSQL's, however it is spelt. Empty if none is given.
    [[nodiscard]] QString searchPath() const;
    /// The database's name, or its file's.
    [[nodiscard]] QString shortName() const;
    [[nodiscard]] int lockMilliseconds() const;
    /// The settings of the session, by their names. One that is to have its default is ":default".
    [[nodiscard]] QMap<QString, QString> variables() const;

    Engine engine = Engine::Sqlite;
    QString database;
    QString host;
    int port = 0;
    QString user;
    QString password;
    /// Such as socket, sslmode, schema_search_path, timeout and variables.sql_mode.
    QMap<QString, QString> options;
    /// Where it stands in database.yml, if it does.
    QString environment;
    QString name;
    /// The models that were seen to connect to it in this environment.
    QStringList models;
    /// Why the entry cannot be used, which matters only to a load that needs it.
    std::optional<Error> refusal;
};

} // namespace fixtura
