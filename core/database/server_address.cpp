#include "core/base/ranges.h"
#include "core/database/connection_spec.h"

#include <QFileInfo>

namespace fixtura
{
namespace
{

bool isLoopback(const QString& host)
{
    return isOneOf(host.toLower(), u"", u"localhost", u"127.0.0.1", u"::1");
}

int portOf(const ConnectionSpec& spec)
{
    if (spec.port > 0)
        return spec.port;
    if (spec.engine == Engine::Postgresql)
        return 5432;
    return 3306;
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
    const QString name = address.isEmpty() ? u"localhost"_s : address;
    return name + u':' + QString::number(portOf(reached));
}

bool ConnectionSpec::isOnThisMachine() const
{
    if (engine == Engine::Sqlite)
        return true;
    const QString server = serverName();
    if (server.startsWith(u'/'))
        return true;
    return server.contains(u':') && isLoopback(server.section(u':', 0, -2));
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
        if (real.isEmpty())
            return u"sqlite3:"_s + database;
        return u"sqlite3:"_s + real;
    }
    ConnectionSpec plain{.engine = engine, .database = database, .host = host, .port = portOf(*this)};
    if (isOneOf(host, u"", u"127.0.0.1", u"::1"))
        plain.host = u"localhost"_s;
    for (const QString& key : {u"socket"_s, u"hostaddr"_s, u"service"_s}) {
        if (options.contains(key))
            plain.options.insert(key, options.value(key));
    }
    return plain.toUrl();
}

} // namespace fixtura
