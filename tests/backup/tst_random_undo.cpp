#include "tests/support/test_loads.h"

#include <QRandomGenerator>

using namespace fixtura;
using namespace fixtura::test;

namespace
{

struct ColumnKind {
    QByteArray type;
    QByteArrayList values;
};

QList<ColumnKind> columnKinds(Engine engine)
{
    switch (engine) {
    case Engine::Postgresql:
        return {{"text", {"''", "E'\\uFEFFa'", "E'a\\tb\\r\\n\\\\N'", "'it''s 🐝'", "'\\.'"}},
                {"char(4)", {"'a'", "' '"}},
                {"bytea", {"''", "'\\x00ff27'"}},
                {"double precision", {"'NaN'", "'-Infinity'", "'-0'", "0.1", "5e-324"}},
                {"numeric", {"'NaN'", "1.500", "123456789012345678901234567890.1"}},
                {"timestamptz", {"'infinity'", "'0044-03-15 12:00 BC'", "'2024-10-27 00:30:00.123456+00'"}},
                {"json", {"'null'", "'{ \"a\" : 1, \"a\" : 2 }'"}},
                {"text[]", {"'{}'", "'{NULL,\"NULL\"}'", "'[0:1]={a,b}'"}},
                {"interval", {"'-1 mon 2 days -00:00:00.5'"}}};
    case Engine::Mysql:
        return {{"text", {"''", "_utf8mb4 X'EFBBBF61'", "_utf8mb4 X'6100095C4E0D0A'", "'it''s 🐝'", "'a '"}},
                {"varchar(9) CHARACTER SET latin1", {"_latin1 X'E9FF81'"}},
                {"blob", {"''", "X'00ff27'"}},
                {"float", {"0.1", "16777217", "1.17549e-38"}},
                {"decimal(40, 10)", {"1.5", "123456789012345678901234567890.1"}},
                {"datetime(6)", {"'0000-00-00 00:00:00'", "'2024-02-00 00:30:00.123456'"}},
                {"timestamp NULL ON UPDATE CURRENT_TIMESTAMP", {"'2024-10-27 00:30:00'"}},
                {"bigint unsigned", {"18446744073709551615"}},
                {"bit(3)", {"b'101'"}},
                {"enum('2', '1')", {"'1'", "'2'"}},
                {"time", {"'-838:59:59'"}}};
    case Engine::Sqlite: break;
    }
    const QByteArrayList any{"''",
                             "X''",
                             "'007'",
                             "1",
                             "1.0",
                             "9e999",
                             "0.1",
                             "-9223372036854775808",
                             "char(65279, 97)",
                             "CAST(X'61ff00e9' AS TEXT)",
                             "CAST(X'610062' AS TEXT)",
                             "X'00ff27'",
                             "'it''s 🐝'"};
    return {{"", any}, {"text", any}, {"integer", any}, {"real", any}, {"datetime", any}};
}

/// Makes a connection give up soon on a lock.
QString impatienceOf(Engine engine)
{
    switch (engine) {
    case Engine::Postgresql: return u"SET lock_timeout = 20"_s;
    case Engine::Mysql: return u"SET innodb_lock_wait_timeout = 1"_s;
    case Engine::Sqlite: break;
    }
    return u"PRAGMA busy_timeout = 0"_s;
}

/// The SQL for a random database with rows, and fixtures for some of its tables.
class RandomDatabase
{
public:
    RandomDatabase(Engine engine, quint32 seed) : m_engine(engine), m_random(seed)
    {
        // Oracle's MySQL takes a zero date only from a lax session.
        if (engine == Engine::Mysql)
            statements.prepend("SET sql_mode = 'STRICT_ALL_TABLES'");
        for (int number = 0; number < tableCount; ++number)
            addTable(number);
        for (int number = 0; number < tableCount; ++number) {
            if (oneIn(2))
                addTrigger(number);
            if (number == 0 || oneIn(2))
                addFixtures(number);
        }
    }

    bool oneIn(int count) { return m_random.bounded(count) == 0; }

    QByteArrayList statements{"CREATE TABLE log (id AUTO, what bigint)", "CREATE TABLE tally (n bigint)",
                              "INSERT INTO tally VALUES (40)"};
    QMap<QByteArray, QByteArray> fixtures;

private:
    static constexpr int tableCount = 4;
    static constexpr int rowCount = 5;

    template <typename T>
    T anyOf(const QList<T>& choices)
    {
        return choices[m_random.bounded(choices.size())];
    }

    static QByteArray nameOf(int table) { return 't' + QByteArray::number(table); }

    QByteArray quoted(const QByteArray& name)
    {
        QByteArrayList spellings{name, '"' + name + '"'};
        if (m_engine == Engine::Sqlite)
            spellings += {'`' + name + '`', '[' + name + ']'};
        return anyOf(spellings);
    }

    /// By another engine's rules, its quote would take in the statement that follows.
    QByteArray misleadingStatement()
    {
        if (m_engine == Engine::Mysql)
            return anyOf<QByteArray>({R"(SET @unused = '\'')", "SET @unused = 1 # it's\n", R"(SET @`it's\` = 1)"});
        return anyOf<QByteArray>({R"(SELECT '\' AS `a` )", "SELECT 1 AS [it's]", "SELECT 1 /* /* it's */"});
    }

    void addTable(int number)
    {
        const QByteArray name = nameOf(number);
        const bool isPartitioned = m_engine == Engine::Postgresql && oneIn(4);
        const auto key = anyOf<QByteArray>({"id AUTO", "id AUTO", "id bigint PRIMARY KEY", "id bigint"});
        const QList<ColumnKind> kinds{anyOf(columnKinds(m_engine)), anyOf(columnKinds(m_engine))};
        QByteArray definition =
            key + ", n bigint DEFAULT 3, parent_id bigint, a " + kinds[0].type + ", b " + kinds[1].type;
        if (key.contains("AUTO") || key.contains("PRIMARY"))
            m_keyed.append(name);
        if (!m_keyed.isEmpty() && !oneIn(4))
            definition += ", FOREIGN KEY (parent_id) REFERENCES " + anyOf(m_keyed) + " (id) " +
                          anyOf<QByteArray>({"", "ON DELETE CASCADE", "ON DELETE SET NULL"});
        statements.append("CREATE TABLE " + name + " (" + definition +
                          (isPartitioned ? ") PARTITION BY RANGE (id)" : ")"));
        if (isPartitioned) {
            statements.append("CREATE TABLE " + name + "_low PARTITION OF " + name + " FOR VALUES FROM (0) TO (3)");
            statements.append("CREATE TABLE " + name + "_high PARTITION OF " + name + " DEFAULT");
        } else if (m_engine == Engine::Postgresql && oneIn(3)) {
            statements.append("CREATE TABLE " + name + "_heir (extra text) INHERITS (" + name + ')');
            statements.append("INSERT INTO " + name + "_heir (id, extra) VALUES (77, 'own')");
        }
        for (int id = 1; id <= rowCount + 1; ++id) {
            QByteArrayList values{QByteArray::number(id), QByteArray::number(m_random.bounded(9)),
                                  oneIn(3) ? "NULL" : QByteArray::number(m_random.bounded(std::min(id, rowCount)) + 1)};
            for (const ColumnKind& kind : kinds)
                values.append(oneIn(5) ? "NULL" : anyOf(kind.values));
            statements.append("INSERT INTO " + name + " VALUES (" + values.join(", ") + ')');
        }
        // The counter now lies ahead of the highest id.
        statements.append("DELETE FROM " + name + " WHERE id = " + QByteArray::number(rowCount + 1));
    }

    void addTrigger(int number)
    {
        const QByteArray table = nameOf(number);
        const bool isOnInsert = oneIn(2);
        const QByteArray event = isOnInsert ? "INSERT" : "DELETE";
        const QByteArray id = isOnInsert ? "new.id" : "old.id";
        QByteArrayList actions{"INSERT INTO " + quoted("log") + " (what) VALUES (" + id + ')',
                               "UPDATE " + quoted("tally") + " SET n = n + 1"};
        if (number + 1 < tableCount)
            actions.append("UPDATE " + quoted(nameOf(number + 1)) + " SET n = n + 1 WHERE id = " + id);
        if (m_engine == Engine::Sqlite) {
            statements.append("CREATE VIRTUAL TABLE " + table + "_search USING fts5(word, content='')");
            statements.append("INSERT INTO " + table + "_search (rowid, word) VALUES (900, 'kept')");
            actions.append("INSERT INTO " + table + "_search (word) VALUES ('made')");
        }
        const QByteArray action = anyOf(actions);
        if (m_engine == Engine::Postgresql)
            statements.append("CREATE RULE on_" + table + " AS ON " + event + " TO " + table + " DO ALSO " + action);
        else if (m_engine == Engine::Mysql && oneIn(3))
            statements.append("CREATE TRIGGER on_" + table + " BEFORE INSERT ON " + table +
                              " FOR EACH ROW SET new.n = " + (m_keyed.contains(table) ? "new.n + 100" : "new.n"));
        else
            statements.append("CREATE TRIGGER on_" + table + " AFTER " + event + " ON " + table +
                              " FOR EACH ROW BEGIN " + misleadingStatement() + "; " + action + "; END");
    }

    void addFixtures(int number)
    {
        QByteArray yaml = "far: {id: 5000}\n";
        for (int id = 1; id <= rowCount + 2; ++id) {
            if (oneIn(2))
                yaml += 'r' + QByteArray::number(id) + ": {id: " + QByteArray::number(id) + ", n: 50}\n";
        }
        fixtures.insert(nameOf(number) + ".yml", yaml);
    }

    Engine m_engine;
    QRandomGenerator m_random;
    QByteArrayList m_keyed;
};

} // namespace

/// On any schema, a dry run changes nothing, and a restore takes a load back. The engine's own dump tool is the judge.
class RandomUndo : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }

    void dumpIsAsBefore_data()
    {
        QTest::addColumn<int>("seed");
        const int count =
            qEnvironmentVariableIsSet("FIXTURA_SEEDS") ? qEnvironmentVariableIntValue("FIXTURA_SEEDS") : 16;
        for (int seed = 0; seed < count; ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void dumpIsAsBefore()
    {
        isolateUser();
        QFETCH_GLOBAL(const Engine, engine);
        QFETCH(const int, seed);
        RandomDatabase random(engine, quint32(seed));
        const TestDatabase database(engine);
        database.execute(random.statements.join(";\n"));
        TestProject project;
        for (auto file = random.fixtures.cbegin(); file != random.fixtures.cend(); ++file)
            project.write(file.key(), *file);
        const QStringList before = database.dump();
        const bool appends = random.oneIn(3);

        REQUIRE(loadInto(project, database, {.appends = appends, .isDryRun = true, .deletesOrphans = true}));
        QCOMPARE(database.dump(), before);
        REQUIRE(loadInto(project, database, {.appends = appends, .deletesOrphans = true}));
        EXPECT_TEXT(database.select("SELECT count(*) FROM t0 WHERE id = 5000"), "1");
        REQUIRE(restore(database));
        QCOMPARE(database.dump(), before);
    }

    void aRowThatTheAppCommitsMeanwhileIsKept_data() { dumpIsAsBefore_data(); }

    /// The app writes at a random step of the load. It may have to give up on a lock, but what it has committed is
    /// afterwards in the table or in the backup.
    void aRowThatTheAppCommitsMeanwhileIsKept()
    {
        isolateUser();
        QFETCH_GLOBAL(const Engine, engine);
        QFETCH(const int, seed);
        QRandomGenerator random(seed);
        TestDatabase database(engine);
        database.execute("CREATE TABLE kilns (id bigint PRIMARY KEY);\n"
                         "CREATE TABLE pots (id bigint PRIMARY KEY, kiln_id bigint, "
                         "FOREIGN KEY (kiln_id) REFERENCES kilns (id) ON DELETE CASCADE);\n"
                         "INSERT INTO kilns VALUES (1), (2);\nINSERT INTO pots VALUES (1, 1)");
        if (engine == Engine::Mysql)
            database.spec.options.insert(u"init_command"_s,
                                         u"SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED"_s);
        const auto app = database.connect();
        REQUIRE(app->execute(impatienceOf(engine)));
        TestProject project{{"kilns.yml", "brick: {id: 2}\nclay: {id: 3}\n"}};

        const QByteArray table = random.bounded(2) == 0 ? "kilns" : "pots";
        const QByteArray insert =
            table == "kilns" ? "INSERT INTO kilns VALUES (900)" : "INSERT INTO pots VALUES (900, 1)";
        int stepsLeft = random.bounded(3);
        bool isCommitted = false;
        const auto writeAtItsStep = [&] {
            if (stepsLeft-- == 0)
                isCommitted = bool(app->execute(QString::fromUtf8(insert)));
            return false;
        };
        REQUIRE(loadInto(project, database, {}, {.isCancelled = writeAtItsStep}));
        QVERIFY(stepsLeft < 0);
        const QByteArray count = "SELECT count(*) FROM " + table + " WHERE id = 900";
        if (database.select(count) == u"0")
            REQUIRE(restore(database));
        QCOMPARE(database.select(count).toInt(), int(isCommitted));
    }
};

QTEST_GUILESS_MAIN(RandomUndo)
#if __has_include("tst_random_undo.moc")
#include "tst_random_undo.moc"
#endif
