#include "core/database/connection_spec.h"

#include <QFileInfo>

namespace fixtura
{
namespace
{

bool isLoopback(const QString& host)
{
    return host.isEmpty() || host.compare(u"localhost", Qt::CaseInsensitive) == 0 || host == u"127.0.0.1" ||
           host == u"::1";
}

int portOf(const ConnectionSpec& spec)
{
    if (spec.port > 0)
        return spec.port;
    return spec.engine == Engine::Postgresql ? 5432 : 3306;
}

void addLibpqDefaults(ConnectionSpec& spec)
{
    if (!spec.options.contains(u"service"_s) && !qEnvironmentVariableIsEmpty("PGSERVICE"))
        spec.options.insert(u"service"_s, qEnvironmentVariable("PGSERVICE"));
    // What a service says wins over the other variables.
    if (spec.options.contains(u"service"_s))
        return;
    if (spec.host.isEmpty() && !spec.options.contains(u"socket"_s))
        spec.host = qEnvironmentVariable("PGHOST");
    if (spec.port <= 0)
        spec.port = qEnvironmentVariableIntValue("PGPORT");
    if (!spec.options.contains(u"hostaddr"_s) && !qEnvironmentVariableIsEmpty("PGHOSTADDR"))
        spec.options.insert(u"hostaddr"_s, qEnvironmentVariable("PGHOSTADDR"));
}

/// Trilogy prefers a socket, and otherwise uses TCP, where MySQL's own library takes localhost for a socket.
void chooseAsTrilogy(ConnectionSpec& spec)
{
    if (spec.options.contains(u"socket"_s))
        spec.host.clear();
    else if (spec.host == u"localhost")
        spec.host = u"127.0.0.1"_s;
    else if (spec.host.isEmpty())
        spec.options.insert(u"socket"_s, u"/tmp/mysql.sock"_s);
}

} // namespace

ConnectionSpec ConnectionSpec::asReached() const
{
    ConnectionSpec reached = *this;
    if (engine == Engine::Postgresql)
        addLibpqDefaults(reached);
    else if (engine == Engine::Mysql && options.value(u"adapter"_s) == u"trilogy")
        chooseAsTrilogy(reached);
    return reached;
}

QString ConnectionSpec::serverName() const
{
    const ConnectionSpec reached = asReached();
    const QString address = reached.options.value(u"hostaddr"_s, reached.host);
    if (address.isEmpty() && reached.options.contains(u"service"_s))
        return u"service="_s + reached.options.value(u"service"_s);
    const bool takesSocket = address.isEmpty() || (engine == Engine::Mysql && address == u"localhost");
    if (takesSocket && reached.options.contains(u"socket"_s))
        return reached.options.value(u"socket"_s);
    return (address.isEmpty() ? u"localhost"_s : address) + u':' + QString::number(portOf(reached));
}

bool ConnectionSpec::isOnThisMachine() const
{
    const QString server = serverName();
    return engine == Engine::Sqlite || server.startsWith(u'/') ||
           (server.contains(u':') && isLoopback(server.section(u':', 0, -2)));
}

bool ConnectionSpec::mayBeSameDatabase(const ConnectionSpec& other) const
{
    if (engine == Engine::Sqlite || engine != other.engine || database != other.database)
        return identity() == other.identity();
    if (!isOnThisMachine() || !other.isOnThisMachine())
        return serverName().compare(other.serverName(), Qt::CaseInsensitive) == 0;
    // MySQL's socket does not tell the port.
    const bool hasSocket = serverName().startsWith(u'/') || other.serverName().startsWith(u'/');
    return (engine == Engine::Mysql && hasSocket) || portOf(asReached()) == portOf(other.asReached());
}

QString ConnectionSpec::identity() const
{
    if (engine == Engine::Sqlite) {
        const QString real = QFileInfo(database).canonicalFilePath();
        return u"sqlite3:"_s + (real.isEmpty() ? database : real);
    }
    const bool isLocal = host.isEmpty() || host == u"127.0.0.1" || host == u"::1";
    ConnectionSpec plain{engine, database, isLocal ? u"localhost"_s : host, portOf(*this)};
    for (const QString& key : {u"socket"_s, u"hostaddr"_s, u"service"_s}) {
        if (options.contains(key))
            plain.options.insert(key, options.value(key));
    }
    return plain.toUrl();
}

} // namespace fixtura
