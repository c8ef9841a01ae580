#include "core/database/dialect.h"
#include "core/formats/yaml_writer.h"
#include "core/load/chunks.h"
#include "tests/support/test_loads.h"

using namespace fixtura;
using namespace fixtura::test;

namespace
{

constexpr int many = 1200;

/// Records r0, r1, … on one line each.
QByteArray records(const std::function<QByteArray(int)>& fieldsOf, int count = many)
{
    QByteArray yaml;
    for (int number = 0; number < count; ++number)
        yaml += 'r' + QByteArray::number(number) + ": {" + fieldsOf(number) + "}\n";
    return yaml;
}

/// Neither rising nor falling.
QByteArray scatteredId(int number)
{
    return "id: " + QByteArray::number(number * 7919 % 10'007 + 1);
}

} // namespace

/// Many rows take each engine's fast way in, which must store what one INSERT for each would.
class ManyRows : public QObject
{
    Q_OBJECT

private slots:
    void init() { isolateUser(); }

    void storeWhatSingleInsertsDo_data() { addEngineRows(); }
    void storeWhatSingleInsertsDo()
    {
        QFETCH(Engine, engine);
        const QStringList texts = {u"tab\there"_s, u"two\nlines\r\n"_s, u"\\N"_s,   u"\\."_s,          u"NULL"_s,
                                   u""_s,          u"C:\\new\\"_s,      u"'\",;"_s, u"\uFEFFmarked"_s, u"日本 🐝"_s,
                                   u" padded "_s,  u"\x1a\x01"_s};
        const auto fieldsOf = [&](int number) {
            const QByteArray text = inlineYaml(texts[number % texts.size()], YamlContext::Flow).toUtf8();
            // Long runs with the same columns, a stretch in which they change with every row, and bytes in the last.
            const bool givesSize = number < 400 || (number < 500 && number % 2 == 0);
            return scatteredId(number) + ", body: " + (number % 13 == 0 ? "null" : text) +
                   (givesSize ? ", size: -3" : "") +
                   ", price: 12.5, ratio: 0.1, ready: " + (number % 2 == 0 ? "true" : "false") +
                   ", seen: 2024-02-29 23:59:59" + (number >= 900 ? ", data: !!binary \"AFwJCv8=\"" : "");
        };
        TestProject project{{"things.yml", records(fieldsOf)}};
        const TestDatabase fast(engine);
        const TestDatabase slow(engine);
        for (const TestDatabase* database : {&fast, &slow})
            database->execute(
                "CREATE TABLE things (id AUTO, body text, size integer DEFAULT 7, price decimal(8,2), ratio double precision, "
                "ready boolean, seen timestamp NULL, data BYTES)");
        const auto connection = slow.connect();
        const auto catalog = std::make_shared<const Schema>(*connection->dialect().readCatalog(*connection));
        project.options.catalog = catalog;
        REQUIRE(loadInto(project, fast));

        const auto tables = arrangeByTable(batchesOf(project.evaluate()->sets), *catalog, engine);
        REQUIRE(tables);
        REQUIRE(connection->execute(u"BEGIN"_s));
        for (qsizetype row = 0; row < many; ++row)
            REQUIRE(connection->execute(insertStatement(connection->dialect(), tables->front(), row)));
        REQUIRE(connection->execute(u"COMMIT"_s));
        EXPECT_TEXT(fast.select("SELECT count(*) FROM things"), "1200");
        QCOMPARE(fast.contents(), slow.contents());
    }

    void aRefusedOneIsNamed_data()
    {
        QTest::addColumn<Engine>("engine");
        QTest::addColumn<QByteArray>("fields");
        for (const Engine engine : {Engine::Sqlite, Engine::Postgresql, Engine::Mysql}) {
            QTest::addRow("%d: check", int(engine)) << engine << QByteArray("size: -1, code: x");
            QTest::addRow("%d: null", int(engine)) << engine << QByteArray("size: null, code: x");
            QTest::addRow("%d: unique", int(engine)) << engine << QByteArray("size: 1, code: c0");
            if (engine != Engine::Sqlite)
                QTest::addRow("%d: length", int(engine)) << engine << QByteArray("size: 1, code: far_too_long");
        }
    }
    void aRefusedOneIsNamed()
    {
        QFETCH(Engine, engine);
        QFETCH(QByteArray, fields);
        const TestDatabase database(engine);
        database.execute(
            "CREATE TABLE things (id AUTO, size integer NOT NULL CHECK (size > 0), code varchar(6) UNIQUE);\n"
            "INSERT INTO things VALUES (1, 1, 'mine')");
        TestProject project{{"things.yml", records([&](int number) {
                                 return scatteredId(number) + ", " +
                                        (number == 777 ? fields : "size: 1, code: c" + QByteArray::number(number));
                             })}};
        EXPECT_CONTAINS(errorOf(loadInto(project, database)), "things.yml:778: Record \"r777\"");
        EXPECT_TEXT(database.select("SELECT * FROM things"), "1|1|mine");
    }

    void areNumberedInTheirOrder_data() { addEngineRows(); }
    void areNumberedInTheirOrder()
    {
        QFETCH(Engine, engine);
        const TestDatabase database(engine);
        database.execute("CREATE TABLE things (id AUTO, place integer)");
        TestProject project{{"app/models/other.rb", "class Other < ActiveRecord::Base\nend\n"},
                            {"things.yml", records([&](int number) {
                                 return "place: " + QByteArray::number(number + 1) +
                                        (number > 500 && engine != Engine::Postgresql ? ", id: null" : "");
                             })}};
        REQUIRE(loadInto(project, database));
        EXPECT_TEXT(database.select("SELECT count(*) FROM things WHERE id = place"), "1200");
    }

    void aTriggerSeesThemInTheirOrder()
    {
        for (const Engine engine : {Engine::Sqlite, Engine::Mysql}) {
            const TestDatabase database(engine);
            database.execute(
                "CREATE TABLE things (id AUTO, place integer);\nCREATE TABLE seen (id AUTO, place integer);\n"
                "CREATE TRIGGER note AFTER INSERT ON things FOR EACH ROW BEGIN INSERT INTO seen (place) VALUES (NEW.place); END");
            TestProject project{{"things.yml", records([](int number) {
                                     return scatteredId(number) + ", place: " + QByteArray::number(number);
                                 })}};
            REQUIRE(loadInto(project, database));
            EXPECT_TEXT(database.select("SELECT place FROM seen ORDER BY id LIMIT 3"), "0\n1\n2");
        }
    }

    void sqliteNamesTheRefusedOneUnderAConflictClause()
    {
        for (const QByteArray& action : {QByteArray("ROLLBACK"), QByteArray("FAIL")}) {
            const TestDatabase database(Engine::Sqlite);
            database.execute("CREATE TABLE things (id AUTO, size integer NOT NULL ON CONFLICT " + action +
                             ");\nINSERT INTO things VALUES (1, 5)");
            TestProject project{{"things.yml", records([](int number) {
                                     return scatteredId(number) + (number == 777 ? ", size: null" : ", size: 1");
                                 })}};
            EXPECT_CONTAINS(errorOf(loadInto(project, database)), "\"r777\": NOT NULL");
            EXPECT_TEXT(database.select("SELECT * FROM things"), "1|5");
        }
    }

    void sqliteKeepsTheLastOfThoseThatReplaceEachOther()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE things (id AUTO, code integer UNIQUE ON CONFLICT REPLACE)");
        TestProject project{
            {"things.yml", records([](int number) { return "code: 1, id: " + QByteArray::number(many - number); })}};
        REQUIRE(loadInto(project, database));
        EXPECT_TEXT(database.select("SELECT id FROM things"), "1");
    }

    void mysqlStoresWhatOneInsertWould_data()
    {
        QTest::addColumn<QByteArray>("column");
        QTest::addColumn<QByteArray>("field");
        QTest::addColumn<QString>("stored");
        QTest::newRow("a note") << QByteArray("varchar(3)") << QByteArray("x: 'abc  '") << u"abc"_s;
        QTest::newRow("not strict") << QByteArray("integer NOT NULL") << QByteArray("x: null") << u"0"_s;
        QTest::newRow("enum") << QByteArray("enum('2','1')") << QByteArray("x: 1") << u"2"_s;
        QTest::newRow("float as text") << QByteArray("text") << QByteArray("x: 1.0e+22") << u"1e22"_s;
    }
    void mysqlStoresWhatOneInsertWould()
    {
        QFETCH(QByteArray, column);
        QFETCH(QByteArray, field);
        TestDatabase database(Engine::Mysql);
        database.spec.options.insert(u"strict"_s, u"false"_s);
        database.execute("CREATE TABLE things (id AUTO, x " + column + ")");
        TestProject project{{"things.yml", records([&](int number) { return scatteredId(number) + ", " + field; })}};
        REQUIRE(loadInto(project, database));
        QTEST(database.select("SELECT DISTINCT CAST(x AS CHAR) FROM things"), "stored");
    }

    void sqliteBindsThemItself()
    {
        const TestDatabase database(Engine::Sqlite);
        const auto connection = database.connect();
        const Table table{u"things"_s};
        QVERIFY(boundChunks(*connection, TableRows(table, Engine::Sqlite)));
    }

    void postgresqlCopiesThemUnlessARuleWouldBePassedBy()
    {
        const TestDatabase database(Engine::Postgresql);
        database.execute(
            "CREATE TABLE things (id AUTO, verb text DEFAULT left(current_query(), 4));\nCREATE TABLE seen (id bigint)");
        TestProject project{{"things.yml", records(scatteredId)}};
        REQUIRE(loadInto(project, database));
        EXPECT_TEXT(database.select("SELECT DISTINCT verb FROM things"), "COPY");
        EXPECT_TEXT(database.select("SELECT id FROM things LIMIT 3"), "1\n7920\n5832");

        database.execute("CREATE RULE note AS ON INSERT TO things DO ALSO INSERT INTO seen VALUES (NEW.id)");
        REQUIRE(loadInto(project, database));
        EXPECT_TEXT(database.select("SELECT count(*) FROM seen"), "1200");
    }

    void mysqlLoadsThemAsDataWhereItMay()
    {
        const TestDatabase database(Engine::Mysql);
        database.execute("CREATE TABLE things (id AUTO)");
        TestProject project{{"things.yml", records(scatteredId)}};
        const auto connection = database.connect();
        REQUIRE(load(*connection, {database.spec, batchesOf(project.evaluate()->sets)}, {}));
        const auto inserts = connection->select(u"SHOW SESSION STATUS LIKE 'Com_insert'"_s);
        // Oracle's MySQL forbids LOAD DATA LOCAL by default, and one INSERT stands in.
        const bool isMariaDb = database.select("SELECT VERSION()").contains(u"MariaDB");
        QCOMPARE(inserts->at(0).at(1).toString(), isMariaDb ? u"0"_s : u"1"_s);
        EXPECT_TEXT(database.select("SELECT count(*) FROM things"), "1200");
    }
};

QTEST_GUILESS_MAIN(ManyRows)
#if __has_include("tst_many_rows.moc")
#include "tst_many_rows.moc"
#endif
