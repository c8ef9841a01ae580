#include "tests/support/test_loads.h"

#include <Fixtura/Fixtures.h>

using namespace fixtura;
using namespace fixtura::test;

class Library : public QObject
{
    Q_OBJECT

    TestProject m_project{{"hives.yml", "north:\n  name: North\nsouth:\n  name: South\n"},
                          {"bees.yml", "ada:\n  name: Ada\n"}};
    std::unique_ptr<TestDatabase> m_server;
    std::unique_ptr<Connection> m_connection;
    QSqlDatabase m_database;

    int count(const QString& table)
    {
        return m_connection->select(u"SELECT count(*) FROM "_s + table)->front().front().toString().toInt();
    }

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init()
    {
        QFETCH_GLOBAL(const Engine, engine);
        m_server = std::make_unique<TestDatabase>(engine);
        m_server->execute("CREATE TABLE hives (id AUTO, name text);\nCREATE TABLE bees (id AUTO, name text)");
        m_connection = m_server->connect();
        m_database = m_connection->database();
    }

    void cleanup()
    {
        m_database = {};
        m_connection.reset();
        m_server.reset();
    }

    void loadsOnceForEachConnection()
    {
        Fixtura::Fixtures fixtures(m_project.root());
        fixtures.load(m_database, {u"hives"_s});
        QCOMPARE(QList({count(u"hives"_s), count(u"bees"_s)}), QList({2, 0}));
        REQUIRE(m_connection->execute(u"DELETE FROM hives"_s));
        fixtures.load(m_database);
        QCOMPARE(QList({count(u"hives"_s), count(u"bees"_s)}), QList({0, 1}));
        Fixtura::Fixtures::resetCache(m_database);
        fixtures.load(m_database);
        QCOMPARE(count(u"hives"_s), 2);
        REQUIRE(m_connection->execute(u"DELETE FROM hives"_s));
        fixtures.reload(m_database);
        QCOMPARE(count(u"hives"_s), 2);
    }

    void givesFieldsAndCurrentRows()
    {
        Fixtura::Fixtures(m_project.root()).load(m_database);
        REQUIRE(m_connection->execute(u"UPDATE hives SET name = 'Moved'"_s));
        Fixtura::Fixtures fixtures(m_project.root());
        fixtures.attach(m_database);
        EXPECT_TEXT(fixtures.fields(u"hives"_s, u"north"_s).value(u"name"_s).toString(), "North");
        EXPECT_TEXT(fixtures.rowsOf(u"hives"_s, {u"south"_s}).first().value(u"name"_s).toString(), "Moved");
        QCOMPARE(fixtures.row(u"bees"_s, u"ada"_s).value(u"id"_s).toLongLong(), Fixtura::identify(u"ada"_s));
        QCOMPARE(fixtures.allRows(u"hives"_s).keys(), fixtures.labels(u"hives"_s));
        QString message;
        try {
            std::ignore = fixtures.row(u"hives"_s, u"nroth"_s);
        } catch (const Fixtura::Error& error) {
            message = error.message();
        }
        EXPECT_CONTAINS(message, "\"north\"");
    }

    void transactionsNest()
    {
        Fixtura::Fixtures(m_project.root()).load(m_database);
        {
            const Fixtura::Transaction outer(m_database);
            REQUIRE(m_connection->execute(u"DELETE FROM bees"_s));
            {
                const Fixtura::Transaction inner(m_database);
                REQUIRE(m_connection->execute(u"DELETE FROM hives"_s));
            }
            QCOMPARE(QList({count(u"hives"_s), count(u"bees"_s)}), QList({2, 0}));
        }
        QCOMPARE(count(u"bees"_s), 1);
    }
};

QTEST_GUILESS_MAIN(Library)
#if __has_include("tst_library.moc")
#include "tst_library.moc"
#endif
