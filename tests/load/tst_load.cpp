#include "core/dump/dump.h"
#include "core/plan/plan.h"
#include "tests/support/test_loads.h"

using namespace fixtura;
using namespace fixtura::test;

/// What holds on every engine.
class Load : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestDatabase> m_database;

    Plan planOf(TestProject& project)
    {
        const SnapshotPtr snapshot = project.evaluate();
        return makePlans(prepareLoad(*snapshot, {snapshot->sets, {m_database->spec}})->jobs, {})->first();
    }

    void addBees(const QByteArray& onDelete)
    {
        m_database->execute(
            "CREATE TABLE bees (id AUTO, name varchar(40), hive_id bigint, FOREIGN KEY (hive_id) REFERENCES hives (id) " +
            onDelete + ");\nINSERT INTO bees VALUES (1, 'Ada', 1), (2, 'Bo', 2)");
    }

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init()
    {
        isolateUser();
        QFETCH_GLOBAL(const Engine, engine);
        m_database = std::make_unique<TestDatabase>(engine);
        m_database->execute(
            "CREATE TABLE hives (id AUTO, name varchar(40), frames integer DEFAULT 10);\nINSERT INTO hives VALUES (1, 'One', 10), (2, 'Two', 8)");
    }

    void cleanup() { m_database.reset(); }

    void replacesAndResetsTheSequence()
    {
        TestProject project{{"hives.yml", "a:\n  id: 70\n  name: A\n"}};
        REQUIRE(loadInto(project, *m_database));
        m_database->execute("INSERT INTO hives (name) VALUES ('next')");
        EXPECT_TEXT(m_database->select("SELECT * FROM hives ORDER BY id"), "70|A|10\n71|next|10");
    }

    void appendUpdatesByKeyAndDeletesNothing()
    {
        TestProject project{{"hives.yml", "a:\n  id: 2\n  name: Changed\n  frames: 8\nb:\n  id: 3\n  name: New\n"}};
        REQUIRE(loadInto(project, *m_database, {.appends = true}));
        EXPECT_TEXT(m_database->select("SELECT * FROM hives ORDER BY id"), "1|One|10\n2|Changed|8\n3|New|10");
    }

    void planCountsRowsAndKnowsWhichWereLoaded()
    {
        TestProject project{{"hives.yml", "a:\n  id: 2\n  name: Changed\n  frames: 8\nb:\n  id: 3\n"}};
        const TablePlan table = planOf(project).tables.first();
        QCOMPARE(QList({table.added, table.changed, table.removed, table.handMade}), QList<qsizetype>({1, 1, 1, 2}));
        const RowChange changed = *std::ranges::find(table.details, RowChange::Kind::Changed, &RowChange::kind);
        EXPECT_TEXT(changed.describe(changed.cells.first()), "name: Two → Changed");

        REQUIRE(loadInto(project, *m_database));
        QCOMPARE(planOf(project).tables.first().unchanged, 2);
        project.write("hives.yml", "c:\n  id: 4\n");
        QCOMPARE(planOf(project).handMadeRows(), 0);
    }

    void aRowEditedByHandIsNoLongerTheLoads()
    {
        TestProject project{{"hives.yml", "a: {id: 1, name: A}\nb: {id: 2, name: B}\n"}};
        REQUIRE(loadInto(project, *m_database));
        m_database->execute("ALTER TABLE hives ADD COLUMN colour varchar(9) DEFAULT 'white'");
        QCOMPARE(planOf(project).handMadeRows(), 0);
        m_database->execute("UPDATE hives SET frames = NULL WHERE id = 2");
        QCOMPARE(planOf(project).handMadeRows(), 1);
    }

    void anAppendDoesNotAdoptTheRowThatItUpdates()
    {
        TestProject project{{"hives.yml", "a: {id: 2, name: Changed}\nb: {id: 3}\n"}};
        REQUIRE(loadInto(project, *m_database, {.appends = true}));
        project.write("hives.yml", "");
        const TablePlan table = planOf(project).tables.first();
        QCOMPARE(QList({table.removed, table.handMade}), QList<qsizetype>({3, 2}));
    }

    void freshTimestampsAreNoChange()
    {
        const QByteArray time = m_database->spec.engine == Engine::Postgresql ? " timestamp(6)" : " datetime(6)";
        m_database->execute("CREATE TABLE swarms (id AUTO, created_at" + time + ", seen_at" + time + ')');
        const TestProject project{{"app/models/swarm.rb", "class Swarm < ActiveRecord::Base\nend\n"},
                                  {"swarms.yml", "a:\n  seen_at: <%= 2.days.ago %>\n"}};
        const auto run = [&](const QString& now, const QString& option) {
            return runCli({u"load"_s, project.root(), u"--database"_s, urlOf(*m_database), u"--now"_s, now, option})
                .output.simplified();
        };
        run(u"2025-03-15T12:00:00Z"_s, u"--yes"_s);
        EXPECT_CONTAINS(run(u"2025-03-16T08:00:00Z"_s, u"--dry-run"_s), "swarms 0 0 0 1");
        project.write("swarms.yml", "a:\n  seen_at: <%= 3.days.ago %>\n");
        EXPECT_CONTAINS(run(u"2025-03-16T08:00:00Z"_s, u"--dry-run"_s), "swarms 0 1 0 0");
    }

    void restoreGivesBackEveryRow()
    {
        const bool isPostgresql = m_database->spec.engine == Engine::Postgresql;
        m_database->execute(
            "CREATE TABLE relics (id AUTO, data BYTES, note text, price decimal(30, 10), ratio double precision, seen " +
            (isPostgresql ? "timestamp"_ba : "datetime"_ba) + "(6));\nINSERT INTO relics VALUES (1, " +
            (isPostgresql ? "'\\x00ff27805c00'"_ba : "X'00ff27805c00'"_ba) +
            ", 'it''s 🐝', 12345678901234567890.0123456789, 0.1, '2024-03-01 09:00:00.123456'), (2, '', '', 0, 1e300, NULL), (3, NULL, NULL, NULL, NULL, NULL)");
        const QString before = m_database->contents();
        TestProject project{{"relics.yml", "a:\n  note: new\n"}, {"hives.yml", ""}};
        REQUIRE(loadInto(project, *m_database));
        const QString loaded = m_database->contents();
        QVERIFY(loaded != before);
        QVERIFY(!(QFile::permissions(listBackups({m_database->spec})->first().parts.first().second.path) &
                  (QFile::ReadGroup | QFile::ReadOther)));

        REQUIRE(restore(*m_database));
        QCOMPARE(m_database->contents(), before);
        EXPECT_TEXT(m_database->select(isPostgresql ? "SELECT upper(encode(data, 'hex')) FROM relics WHERE id = 1"
                                                    : "SELECT hex(data) FROM relics WHERE id = 1"),
                    "00FF27805C00");
        REQUIRE(restore(*m_database));
        QCOMPARE(m_database->contents(), loaded);
    }

    void whatATriggerDeletesComesBack()
    {
        m_database->execute("CREATE TABLE audits (id AUTO);\nINSERT INTO audits VALUES (1)");
        m_database->execute(
            m_database->spec.engine == Engine::Postgresql
                ? "CREATE FUNCTION wipe() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN DELETE FROM audits; RETURN NULL; END';\n"
                  "CREATE TRIGGER wipe AFTER DELETE ON hives EXECUTE FUNCTION wipe()"
                : "CREATE TRIGGER wipe AFTER DELETE ON hives FOR EACH ROW BEGIN DELETE FROM audits; END");
        const QString before = m_database->contents();
        TestProject project{{"hives.yml", "a: {id: 9, name: \"\\uFEFFb\"}\n"}};
        REQUIRE(loadInto(project, *m_database));
        // On PostgreSQL a load switches triggers off, as Rails does.
        const bool runsTriggers = m_database->spec.engine != Engine::Postgresql;
        EXPECT_TEXT(m_database->select("SELECT count(*) FROM audits"), runsTriggers ? "0" : "1");
        EXPECT_TEXT(m_database->select("SELECT length(name) > 1 AND name <> '' FROM hives").left(1).replace(u't', u'1'),
                    "1");
        REQUIRE(restore(*m_database));
        QCOMPARE(m_database->contents(), before);
    }

    void restoreAfterAMigration()
    {
        addBees("");
        TestProject project{{"hives.yml", ""}, {"bees.yml", ""}};
        REQUIRE(loadInto(project, *m_database));
        m_database->execute("DROP TABLE bees;\nALTER TABLE hives DROP COLUMN frames");
        QVERIFY(!restore(*m_database));
        QCOMPARE(
            runCli({u"restore"_s, project.root(), u"--database"_s, urlOf(*m_database), u"--skip-missing"_s, u"--yes"_s})
                .exitCode,
            0);
        EXPECT_TEXT(m_database->select("SELECT * FROM hives ORDER BY id"), "1|One\n2|Two");
    }

    void orphansNeedConsent()
    {
        addBees("");
        const QString before = m_database->contents();
        TestProject project{{"hives.yml", "a:\n  id: 1\n"}};
        QVERIFY(planOf(project).leavesOrphans());
        EXPECT_CONTAINS(errorOf(loadInto(project, *m_database)), "bees");
        REQUIRE(loadInto(project, *m_database, {.deletesOrphans = true}));
        EXPECT_TEXT(m_database->select("SELECT name FROM bees"), "Ada");
        REQUIRE(restore(*m_database));
        QCOMPARE(m_database->contents(), before);
    }

    void cascadeIsPlannedAndUndone()
    {
        addBees("ON DELETE CASCADE");
        const QString before = m_database->contents();
        TestProject project{{"hives.yml", "a:\n  id: 1\n"}};
        EXPECT_CONTAINS(planOf(project).warnings().join(u' '), "bees");
        REQUIRE(loadInto(project, *m_database));
        EXPECT_TEXT(m_database->select("SELECT name FROM bees"), "Ada");
        REQUIRE(restore(*m_database));
        QCOMPARE(m_database->contents(), before);
    }

    void whatLooksLikeSqlIsText()
    {
        m_database->execute(
            "CREATE TABLE \"x'); drop table hives; --\" (id AUTO, \"select ?, :a; --\" text, \"order\" text)");
        TestProject project{
            {"x'); drop table hives; --.yml",
             "a: {\"select ?, :a; --\": \"'); DELETE FROM hives; --\", order: \"\\\\' OR 1=1 ? :a $1 %1 `\\\"\"}"}};
        for (int round = 0; round < 2; ++round)
            REQUIRE(loadInto(project, *m_database));
        REQUIRE(restore(*m_database));
        EXPECT_TEXT(m_database->select("SELECT * FROM \"x'); drop table hives; --\"").section(u'|', 1),
                    "'); DELETE FROM hives; --|\\' OR 1=1 ? :a $1 %1 `\"");
        EXPECT_TEXT(m_database->select("SELECT count(*) FROM hives"), "2");
    }

    void dumpFollowsReferencesAndMasks()
    {
        addBees("");
        TestProject project{
            {"db/schema.rb",
             schemaRb(
                 "create_table(:hives) { |t| t.string :name; t.integer :frames, default: 10 }\ncreate_table(:bees) { |t| t.string :name; t.bigint :hive_id }")},
            {"app/models/bee.rb", "class Bee < ActiveRecord::Base\n  belongs_to :hive\nend\n"},
            {"app/models/hive.rb", "class Hive < ActiveRecord::Base\nend\n"},
            {"hives.yml", ""}};
        const auto yamlOf = [&](const DumpOptions& options) {
            const auto sets = dump({m_database->spec}, *project.evaluate(), options);
            if (!sets)
                return errorOf(sets);
            QString yaml;
            for (const DumpedSet& set : *sets)
                yaml += set.yaml;
            return yaml;
        };
        EXPECT_TEXT(yamlOf({{u"hives"_s}}), "one:\n  name: One\n\ntwo:\n  name: Two\n  frames: 8\n");
        EXPECT_TEXT(yamlOf({{u"bees"_s}, {{u"bees"_s, {u"1"_s}}}}),
                    "ada:\n  name: Ada\n  hive: one\none:\n  name: One\n");
        const DumpOptions hidden{
            .tables = {u"hives"_s}, .keepsIds = true, .leftOut = {u"frames"_s}, .masked = {u"hives.name"_s}};
        EXPECT_CONTAINS(yamlOf(hidden), "id: 2");
        QVERIFY2(!yamlOf(hidden).contains(QRegularExpression(u"(?i)two|frames"_s)), qPrintable(yamlOf(hidden)));
        QCOMPARE(yamlOf(hidden), yamlOf(hidden));
    }

    void sqlScriptGivesTheSameRows()
    {
        const TestProject project{
            {"db/schema.rb", schemaRb("create_table(:hives) { |t| t.string :name; t.integer :frames, default: 10 }")},
            {"hives.yml", "a:\n  id: 9\n  name: it's a \\ 🐝\n"}};
        const CliRun run =
            runCli({u"sql"_s, project.root(), u"--engine"_s,
                    QStringList{u"sqlite"_s, u"postgresql"_s, u"mysql"_s}[int(m_database->spec.engine)]});
        m_database->execute(run.output.trimmed().toUtf8());
        EXPECT_TEXT(m_database->select("SELECT * FROM hives"), "9|it's a \\ 🐝|10");
    }
};

QTEST_GUILESS_MAIN(Load)
#if __has_include("tst_load.moc")
#include "tst_load.moc"
#endif
