#include "tests/support/test_database.h"

#include "core/database/dialect.h"
#include "core/database/stored_table.h"
#include "core/source/files.h"

#include <QProcess>
#include <QTest>
#include <QUuid>

namespace fixtura::test
{
namespace
{

template <typename T>
T orAbort(Result<T> result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().toString()));
    return std::move(*result);
}

QString inDialect(const QByteArray& sql, Engine engine)
{
    const QStringList keys{u"integer PRIMARY KEY AUTOINCREMENT"_s, u"bigserial PRIMARY KEY"_s,
                           u"bigint AUTO_INCREMENT PRIMARY KEY"_s};
    QString text = QString::fromUtf8(sql);
    text.replace(QRegularExpression(u"\\bAUTO\\b"_s), keys[int(engine)])
        .replace(u"BYTES"_s, engine == Engine::Postgresql ? u"bytea"_s : u"blob"_s);
    return engine == Engine::Mysql ? text.replace(u'"', u'`') : text;
}

} // namespace

TestDatabase::TestDatabase(Engine engine)
{
    if (engine == Engine::Sqlite) {
        spec.database = m_folder.filePath(u"test.sqlite3"_s);
        orAbort(writeFile(spec.database, {}));
        return;
    }
    const QString url =
        qEnvironmentVariable(engine == Engine::Postgresql ? "CONFORMANCE_POSTGRESQL" : "CONFORMANCE_MYSQL");
    if (url.isEmpty())
        qFatal("No database server: run the tests through scripts/test or scripts/with-servers");
    m_server =
        orAbort(ConnectionSpec::fromUrl(url + (engine == Engine::Postgresql ? u"/postgres"_s : u"/mysql"_s), {}));
    spec = m_server;
    spec.database = u"test_"_s + QUuid::createUuid().toString(QUuid::Id128);
    orAbort(orAbort(Connection::open(m_server))->execute(u"CREATE DATABASE "_s + spec.database));
}

TestDatabase::~TestDatabase()
{
    if (spec.engine != Engine::Sqlite)
        orAbort(orAbort(Connection::open(m_server))
                    ->execute(u"DROP DATABASE "_s + spec.database +
                              (spec.engine == Engine::Postgresql ? u" WITH (FORCE)"_s : QString())));
}

std::unique_ptr<Connection> TestDatabase::connect() const
{
    return orAbort(Connection::open(spec));
}

void TestDatabase::execute(const QByteArray& sql) const
{
    orAbort(connect()->execute(inDialect(sql, spec.engine).split(u";\n"_s)));
}

QString TestDatabase::select(const QByteArray& sql) const
{
    QStringList lines;
    for (const Value::List& row : orAbort(connect()->select(inDialect(sql, spec.engine))))
        lines.append(Value(row).toStrings().join(u'|'));
    return lines.join(u'\n');
}

QString TestDatabase::contents() const
{
    const auto connection = connect();
    const Schema catalog = orAbort(connection->dialect().readCatalog(*connection));
    QStringList lines;
    for (const Table& table : catalog.tables) {
        const StoredTable stored = orAbort(StoredTable::read(*connection, table));
        for (qsizetype row = 0; row < stored.rowCount(); ++row) {
            lines.append(table.name);
            for (qsizetype column = 0; column < stored.columns.size(); ++column)
                lines.last() += u'|' + connection->dialect().literal(stored.at(row, column));
        }
    }
    lines.sort();
    return lines.join(u'\n');
}

QStringList TestDatabase::dump() const
{
    QProcess tool;
    switch (spec.engine) {
    case Engine::Sqlite: tool.start(u"sqlite3"_s, {spec.database, u".dump --preserve-rowids"_s}); break;
    case Engine::Postgresql: tool.start(u"pg_dump"_s, {spec.toUrl()}); break;
    case Engine::Mysql:
        tool.start(u"mariadb-dump"_s,
                   {u"--no-defaults"_s, u"--skip-ssl"_s, u"--skip-extended-insert"_s, u"--hex-blob"_s, u"--compact"_s,
                    u"-h"_s + spec.host, u"-P%1"_s.arg(spec.port), u"-u"_s + spec.user, spec.database});
        break;
    }
    if (!tool.waitForFinished() || tool.exitCode() != 0)
        qFatal("No dump: %s", tool.readAllStandardError().constData());
    // As Latin-1, since not all of it is UTF-8. pg_dump makes up a key for each run.
    QStringList lines = QString::fromLatin1(tool.readAllStandardOutput()).split(u'\n');
    lines.removeIf(
        [](const QString& line) { return line.startsWith(u"\\restrict") || line.startsWith(u"\\unrestrict"); });
    for (QString& line : lines)
        line.remove(QRegularExpression(u"[,;]$"_s));
    lines.sort();
    return lines;
}

void addEngineRows()
{
    QTest::addColumn<Engine>("engine");
    QTest::newRow("sqlite") << Engine::Sqlite;
    QTest::newRow("postgresql") << Engine::Postgresql;
    QTest::newRow("mysql") << Engine::Mysql;
}

} // namespace fixtura::test
