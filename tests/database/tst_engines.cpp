#include "core/source/files.h"
#include "tests/support/test_loads.h"

#include <QCborArray>
#include <QCborMap>

using namespace fixtura;
using namespace fixtura::test;

/// What is particular to one engine, and how databases are found.
class Engines : public QObject
{
    Q_OBJECT

private slots:
    void init() { isolateUser(); }

    void postgresqlOwnerLoadsACycle()
    {
        const TestDatabase database(Engine::Postgresql);
        database.execute(
            "CREATE TABLE hens (id AUTO, egg_id bigint NOT NULL);\nCREATE TABLE eggs (id AUTO, hen_id bigint NOT NULL REFERENCES hens);\n"
            "ALTER TABLE hens ADD CONSTRAINT laid FOREIGN KEY (egg_id) REFERENCES eggs");
        const QByteArray constraints =
            "SELECT conname, convalidated, condeferrable FROM pg_constraint WHERE contype = 'f' ORDER BY 1";
        const QString before = database.select(constraints);
        EXPECT_TEXT(database.select("SELECT rolsuper::text FROM pg_roles WHERE rolname = current_user"), "false");
        TestProject project{{"hens.yml", "a: {id: 1, egg_id: 2}\n"}, {"eggs.yml", "b: {id: 2, hen_id: 1}\n"}};
        for (int round = 0; round < 2; ++round)
            REQUIRE(loadInto(project, database));
        EXPECT_TEXT(database.select("SELECT * FROM hens, eggs"), "1|2|2|1");
        QCOMPARE(database.select(constraints), before);
    }

    void postgresqlTypesLoadAndRestore()
    {
        const TestDatabase database(Engine::Postgresql);
        database.execute(
            "CREATE EXTENSION hstore;\nCREATE TYPE mood AS ENUM ('calm', 'wild');\nCREATE SCHEMA audit;\n"
            "CREATE TABLE audit.things (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, token uuid, data jsonb, tags text[], pairs hstore, mood mood, "
            "span int4range, pause interval, size integer, twice integer GENERATED ALWAYS AS (size * 2) STORED)");
        TestProject project{
            {"app/models/thing.rb", "class Thing < ActiveRecord::Base\n  self.table_name = 'audit.things'\nend\n"},
            {"db/schema.rb",
             schemaRb(
                 "create_table('audit.things') { |t| t.uuid :token; t.jsonb :data; t.text :tags, array: true; t.hstore :pairs\n"
                 "t.enum :mood, enum_type: 'mood'; t.int4range :span; t.interval :pause; t.integer :size }")},
            {"things.yml",
             "a:\n  id: 7\n  token: 0a0b0c0d-0000-4000-8000-000000000001\n  data: {a: [1]}\n  tags: ['x,y', null]\n  pairs: {k: v}\n"
             "  mood: wild\n  span: '[1,5)'\n  pause: P1DT2H\n  size: 4\n"}};
        const auto row = [&] {
            return database.select(
                "SELECT concat_ws(' ', id, token, data, tags, pairs, mood, span, pause::text = '1 day 02:00:00' OR pause::text = 'P1DT2H', twice) FROM audit.things");
        };
        const char* const expected =
            R"(7 0a0b0c0d-0000-4000-8000-000000000001 {"a": [1]} {"x,y",NULL} "k"=>"v" wild [1,5) t 8)";
        REQUIRE(loadInto(project, database));
        EXPECT_TEXT(row(), expected);
        project.write("things.yml", "");
        REQUIRE(loadInto(project, database));
        EXPECT_TEXT(row(), "");
        REQUIRE(restore(database));
        EXPECT_TEXT(row(), expected);
    }

    void mysqlRestoresVersion1InTheZoneOfItsConnection()
    {
        TestDatabase database(Engine::Mysql);
        database.spec.options.insert(u"variables.time_zone"_s, u"+02:00"_s);
        database.execute("CREATE TABLE t (seen timestamp NULL)");
        const QCborArray snapshot{
            QCborMap{{u"version"_s, 1}, {u"search_path"_s, u""_s}, {u"tables"_s, QCborArray{u"t"_s}}},
            QCborMap{{u"columns"_s, QCborArray{u"seen"_s}}, {u"cells"_s, QCborArray{u"2024-06-01 12:00:00"_s}}}};
        const auto folder = privateFolder(u"loads/"_s + fingerprint(database.spec.identity()));
        REQUIRE(writeFile(*folder + u"/20250315-120000-000-1.snapshot"_s, QCborValue(snapshot).toCbor()));
        REQUIRE(restore(database));
        EXPECT_TEXT(database.select("SELECT CAST(seen AS CHAR) FROM t"), "2024-06-01 12:00:00");
    }

    void mysqlLoadsMoreThanAPacket()
    {
        const TestDatabase database(Engine::Mysql);
        database.execute("CREATE TABLE scrolls (id AUTO, body mediumtext)");
        const qint64 packet = database.select("SELECT @@max_allowed_packet").toLongLong();
        QByteArray yaml = "first: &first\n  body: " + QByteArray(packet / 50, 'x') + '\n';
        for (int number = 0; number < 60; ++number)
            yaml += "copy_" + QByteArray::number(number) + ": *first\n";
        TestProject project{{"scrolls.yml", yaml}};
        REQUIRE(loadInto(project, database));
        EXPECT_TEXT(database.select("SELECT sum(length(body)) > @@max_allowed_packet FROM scrolls"), "1");
    }

    void mysqlNumbersRowsWithoutIdsAsRailsDoes()
    {
        const TestDatabase database(Engine::Mysql);
        database.execute("CREATE TABLE jobs (id AUTO, name text)");
        TestProject project{{"db/schema.rb", schemaRb("create_table(:jobs) { |t| t.text :name }")},
                            {"app/models/other.rb", "class Other < ActiveRecord::Base\nend\n"},
                            {"jobs.yml", "a: {name: A}\nb: {name: B}\n"}};
        REQUIRE(loadInto(project, database));
        EXPECT_TEXT(database.select("SELECT * FROM jobs ORDER BY id"), "1|A\n2|B");
    }

    void eachSetGoesToItsModelsDatabase()
    {
        const TestDatabase primary(Engine::Sqlite);
        const TestDatabase animals(Engine::Postgresql);
        primary.execute("CREATE TABLE people (id AUTO, name text)");
        animals.execute("CREATE TABLE dogs (id AUTO, name text CHECK (name <> 'bad'))");
        const TestProject project{
            {"config/database.yml",
             "base: &base\n  adapter: sqlite3\ndevelopment:\n  primary:\n    <<: *base\n    database: <%= '" +
                 primary.spec.database.toUtf8() + "' %>\n  animals:\n    url: " + urlOf(animals).toUtf8() + '\n'},
            {"app/models/animals_record.rb",
             "class AnimalsRecord < ActiveRecord::Base\n  self.abstract_class = true\n  connects_to database: { writing: :animals }\nend\n"},
            {"app/models/dog.rb", "class Dog < AnimalsRecord\nend\n"},
            {"app/models/person.rb", "class Person < ActiveRecord::Base\nend\n"},
            {"people.yml", "ana: {name: Ana}\n"},
            {"dogs.yml", "rex: {name: bad}\n"}};
        QCOMPARE(runCli({u"load"_s, project.root(), u"--yes"_s}).exitCode, 1);
        EXPECT_TEXT(primary.contents(), "");
        project.write("dogs.yml", "rex: {name: Rex}\n");
        EXPECT_TEXT(runCli({u"load"_s, project.root(), u"--yes"_s}).output.left(13), "Loaded 2 rows");
        EXPECT_TEXT(primary.select("SELECT name FROM people") + animals.select("SELECT name FROM dogs"), "AnaRex");
    }

    void passwordsStayOutOfMessages()
    {
        const TestProject project{{"hives.yml", "a: {id: 1}\n"}};
        for (const Engine engine : {Engine::Postgresql, Engine::Mysql}) {
            TestDatabase database(engine);
            database.spec.user = u"nobody"_s;
            database.spec.password = u"hunter2"_s;
            const CliRun run = runCli({u"load"_s, project.root(), u"--database"_s, urlOf(database), u"--yes"_s});
            QCOMPARE(run.exitCode, 1);
            EXPECT_CONTAINS(run.errors, "nobody");
            QVERIFY(!(run.errors + run.output).contains(u"hunter2"));
        }
    }
};

QTEST_GUILESS_MAIN(Engines)
#if __has_include("tst_engines.moc")
#include "tst_engines.moc"
#endif
