#include "core/check/baseline.h"
#include "core/load/loading.h"
#include "core/records/fixes.h"
#include "core/records/records.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

/// The rules' messages and fixes, and the ways to live with a finding.
class Rules : public QObject
{
    Q_OBJECT

    static TestProject bees(const QByteArray& columns, const QByteArray& model, const QByteArray& records)
    {
        return {{"db/schema.rb",
                 schemaRb("create_table('hives') { |t| t.string 'type'; t.integer 'bees_count', default: 0 }\n"
                          "create_table('bees_hives', id: false) { |t| t.bigint 'bee_id', 'hive_id' }\n"
                          "create_table('bees') { |t| " +
                          columns + " }")},
                {"app/models/hive.rb",
                 "class Hive < ActiveRecord::Base\n  has_many :bees, as: :home\nend\nclass Skep < Hive; end\n"},
                {"app/models/bee.rb", "class Bee < ActiveRecord::Base\n" + model + "\nend\n"},
                {"hives.yml", "north: {type: Skep}\nsouth: {}\n"},
                {"bees.yml", records}};
    }

    static void fixAll(TestProject& project)
    {
        const SnapshotPtr snapshot = project.evaluate();
        const auto edits = applyFirstFixes(*snapshot, snapshot->allFindings);
        REQUIRE(edits);
        REQUIRE(project.change(*edits));
    }

private slots:
    void init() { isolateUser(); }

    void everyRuleIsInTheManual()
    {
        const QString manual = QString::fromUtf8(*readFile(QString::fromUtf8(FIXTURA_TESTS_DIR "/../docs/rules.md")));
        for (const QString& name : ruleNames())
            QVERIFY2(manual.contains(u"\n### "_s + name + u'\n'), qPrintable(name));
    }

    void aFixMendsItsFinding_data()
    {
        for (const char* name : {"columns", "model", "before", "message", "after"})
            QTest::addColumn<QByteArray>(name);
        const auto row = [](const char* name, std::initializer_list<QByteArray> cells) {
            QTestData& data = QTest::newRow(name);
            for (const QByteArray& cell : cells)
                data << cell;
        };
        row("nil",
            {"t.string 's'", "", "a:\n  s: nil\nb:\n  s: 'nil'\n", "not NULL", "a:\n  s: null\nb:\n  s: 'nil'\n"});
        row("JSON", {"t.text 's'", "serialize :s, JSON", "a:\n  s:\n    k: it's\nb: {}\n", "as YAML",
                     "a:\n  s: '{\"k\":\"it''s\"}'\nb: {}\n"});
        row("subclass", {"t.string 'home_type'; t.bigint 'home_id'", "belongs_to :home, polymorphic: true",
                         "a:\n  home: north (Skep)\n", "will miss", "a:\n  home: north (Hive)\n"});
        row("time of day", {"t.time 's'", "", "a:\n  s: 18:00:00\n", "as a number", "a:\n  s: \"18:00:00\"\n"});
        row("a column called no", {"t.integer 'no'", "", "a:\n  no: 1\n", "as false", "a:\n  \"no\": 1\n"});
        row("items of a list", {"", "has_and_belongs_to_many :hives", "a:\n  hives:\n    - nroth\n    - suoth\n",
                                "Did you mean", "a:\n  hives:\n    - north\n    - south\n"});
        row("a new required column",
            {"t.integer 'n', null: false; t.index 'n', unique: true", "", "a: {n: 1}\nb: {}\nc: {}\n", "needs a value",
             "a: {n: 1}\nb:\n  n: 2\nc:\n  n: 3\n"});
        row("renamed twice", {"t.string 'title'", "", "a:\n  caption: x\nb:\n  caption: y\n", "2_again.rb has renamed",
                              "a:\n  title: x\nb:\n  title: y\n"});
        row("a renamed link", {"t.bigint 'hive_id'", "belongs_to :hive", "a:\n  nest: north\n", "\"nest\" to \"hive\"",
                               "a:\n  hive: north\n"});
    }

    void aFixMendsItsFinding()
    {
        QFETCH(const QByteArray, columns);
        QFETCH(const QByteArray, model);
        QFETCH(const QByteArray, before);
        QFETCH(const QByteArray, message);
        TestProject project = bees(columns, model, before);
        project.write("db/migrate/1_first.rb",
                      "def up\n  rename_column :wasps, :caption, :heading\n  rename_table :wasps, :bees\nend\n"
                      "def down\n  rename_column :bees, :heading, :caption\nend\n");
        project.write(
            "db/migrate/2_again.rb",
            "change_table(:bees) do |t|\n  t.rename 'heading', 'title'\n  t.rename :nest_id, :hive_id\nend\n");
        EXPECT_CONTAINS(project.messages(), message);
        fixAll(project);
        QTEST(project.read("bees.yml"), "after");
        EXPECT_TEXT(project.findings(), "");
        QVERIFY(!project.messages().contains(QString::fromUtf8(message)));
    }

    void aCounterIsSet()
    {
        TestProject project =
            bees("t.bigint 'hive_id'", "belongs_to :hive, counter_cache: true", "a: {hive: south}\nb: {hive: south}\n");
        fixAll(project);
        QCOMPARE(project.read("hives.yml"), "north: {type: Skep}\nsouth:\n  bees_count: 2\n"_ba);
    }

    void messagesNameTheCause()
    {
        TestProject project = bees("", "has_and_belongs_to_many :hives", "a:\n  hives:\n    - north\n    - gone\n");
        project.write("hives.yml", "north:\n  bees: a\n");
        project.write("payloads.yml", "one: {status: 200}\n");
        EXPECT_TEXT(
            project.findings(),
            "warning bad-reference bees.yml:4\nerror unknown-column hives.yml:2\nerror unknown-table payloads.yml:1");
        EXPECT_CONTAINS(project.messages(), "\"bees\" is a has_many");
        EXPECT_CONTAINS(project.messages(), "If the file is not a fixture");
    }

    void aNamespacedModelIsSuggested()
    {
        TestProject project{{"db/schema.rb", schemaRb("create_table('bees')")},
                            {"app/models/garden/bee.rb", "module Garden\n  class Bee < ActiveRecord::Base; end\nend\n"},
                            {"bees.yml", "a: {}\n"}};
        EXPECT_CONTAINS(project.messages(), "If Garden::Bee is meant");
        fixAll(project);
        EXPECT_TEXT(project.findings(), "");
    }

    void indexesAreEvaluated_data()
    {
        QTest::addColumn<QByteArray>("index");
        QTest::addColumn<bool>("collides");
        const auto where = [](const char* condition, bool collides) {
            QTest::newRow(condition) << QByteArray("'n', where: %q{" + QByteArray(condition) + '}') << collides;
        };
        where("gone_at IS NULL", true);
        where("(gone_at IS NOT NULL)", false);
        where("live", true);
        where("NOT live", false);
        where("live = 1 AND n IN (1, 7)", true);
        where("(live = false) OR (n <> 7)", false);
        where("((s)::text = ANY ((ARRAY['Ab'::character varying, 'aB'::character varying])::text[]))", true);
        where("((s)::text = 'Ab'::text)", false);
        where("NOT (gone_at = '2020-01-01')", false);
        where("s LIKE 'x%'", false);
        where("live IS NOT 1", false);
        where("n IS NOT TRUE", false);
        where("n IS TRUE", true);
        where("COALESCE(gone_at, 0)", false);
        where("live = 't'", false);
        QTest::newRow("lower") << "'lower((s)::text), n'"_ba << true;
        QTest::newRow("coalesce") << "'n, COALESCE(gone_at, 0)'"_ba << true;
        QTest::newRow("NULL in it") << "'lower(s), gone_at'"_ba << false;
        QTest::newRow("unknown function") << "'md5(s)'"_ba << false;
    }

    void indexesAreEvaluated()
    {
        QFETCH(const QByteArray, index);
        QFETCH(const bool, collides);
        TestProject project = bees("t.integer 'n'; t.string 's'; t.boolean 'live'; t.datetime 'gone_at'; t.index " +
                                       index + ", unique: true",
                                   "", "a: {n: 7, s: Ab, live: true}\nb: {n: 7, s: aB, live: true}\n");
        EXPECT_TEXT(project.findings(), collides ? "error unique bees.yml:2" : "");
    }

    void aCommentSilencesItsLineOrItsRecord()
    {
        TestProject project = bees("t.string 's', 'u'", "",
                                   "a: # fixtura:ignore unreadable-value, value-changed\n  s: nil\n  u: 010\n"
                                   "b:\n  s: 010 # fixtura:ignore value-changed\n  u: 010 # fixtura:ignore unique\n");
        EXPECT_TEXT(project.findings(), "warning value-changed bees.yml:6");
    }

    void aLookalikeSilencesNothing()
    {
        for (const char* value : {"\"# fixtura:ignore\"", "x # fixtura:ignored", "x # fixtura:ignore Unknown-Column"})
            EXPECT_TEXT(bees("", "", "a:\n  nope: " + QByteArray(value) + '\n').findings(),
                        "error unknown-column bees.yml:2");
        EXPECT_TEXT(bees("", "", "a:\n  nope: '#1' # fixtura:ignore\n").findings(), "");
    }

    void aBaselineNeverAcceptsThatNothingWasValidated()
    {
        const Finding obstacle = Finding::fromError(Rule::InvalidRecord, {u"No database"_s, u"."_s});
        Snapshot snapshot({}, {}, {});
        const QString empty = Baseline::textOf(snapshot);
        snapshot.allFindings = {obstacle};
        QCOMPARE(Baseline::textOf(snapshot), empty);
    }

    void aSilencedErrorStillStopsALoad()
    {
        TestProject project = bees("", "", "a: {nope: 1}\n");
        project.write("./.fixtura.yml", "rules:\n  unknown-column: off\n  unknwon-table: note\n  unique: loud\n");
        EXPECT_TEXT(project.findings(), "error settings .fixtura.yml:3\nerror settings .fixtura.yml:4");
        project.write("./.fixtura.yml", "rules:\n  unknown-column: off\n");
        EXPECT_TEXT(project.findings(), "");
        const SnapshotPtr snapshot = project.evaluate();
        QVERIFY(!requireLoadable(*snapshot, snapshot->sets));
    }

    /// The text is a sample of version 1, which every later release must read.
    void aBaselineSurvivesMovedLines()
    {
        const char* const baseline =
            "{\"version\": 1, \"findings\": [\n  {\"file\":\"test/fixtures/bees.yml\",\"rule\":\"value-changed\","
            "\"label\":\"a\",\"key\":\"s\",\"text\":\"010\",\"count\":1}\n]}\n";
        TestProject project = bees("t.string 's'", "", "a:\n  s: 010\n");
        EXPECT_TEXT(Baseline::textOf(*project.evaluate()), baseline);
        project.write("./.fixtura-baseline.json", baseline);
        project.write("bees.yml", "b:\n  s: 010\n\na:\n  s: 010\n");
        EXPECT_TEXT(project.findings(), "warning value-changed bees.yml:2");
        project.write("./.fixtura-baseline.json", "{\"version\": 2, \"findings\": []}");
        EXPECT_CONTAINS(project.messages(), "newer Fixtura");
    }

    void noFixIsSafeThatChangesTheMeaning_data()
    {
        QTest::addColumn<QByteArray>("migration");
        for (const char* record :
             {"prefs:\n    <% if false %>\n    b: 2\n    <% else %>\n    b: 3\n    <% end %>",
              "prefs:\n    b: 1\n    <% if false %>\n    c: 2\n    <% end %>", "prefs: {b: !binary /w==}",
              "prefs: {b: .inf}", "name: &n x\n  prefs: {b: *n}", "at: 3600"})
            QTest::newRow(record) << ""_ba;
        QTest::newRow("nick: x") << "rename_column :bees, :nick, :name\nremove_column :bees, :name, :string\n"_ba;
        QTest::newRow("old: x")
            << "reversible do |dir|\n  dir.down do\n    rename_column :bees, :old, :name\n  end\nend\n"_ba;
        QTest::newRow("one: x\n  two: y") << "rename_column :bees, :one, :two\nrename_column :bees, :two, :name\n"_ba;
    }

    void noFixIsSafeThatChangesTheMeaning()
    {
        QFETCH(const QByteArray, migration);
        TestProject project = bees("t.text 'prefs'; t.time 'at'; t.string 'name'", "serialize :prefs, JSON",
                                   "a:\n  " + QByteArray(QTest::currentDataTag()) + '\n');
        project.write("db/migrate/1_change.rb", migration);
        const SnapshotPtr snapshot = project.evaluate();
        QVERIFY(!snapshot->findings.isEmpty());
        QVERIFY(safelyFixable(*snapshot).isEmpty());
    }

    void fixingLeavesWhatNeedsJudgement()
    {
        const TestProject project =
            bees("t.string 's'; t.bigint 'hive_id'", "belongs_to :hive", "a:\n  s: NO\n  hive: nroth\n");
        EXPECT_CONTAINS(runCli({u"check"_s, project.root(), u"--fix"_s}).errors, "bees.yml:2: s: NO → s: \"NO\"");
        QCOMPARE(project.read("bees.yml"), "a:\n  s: \"NO\"\n  hive: nroth\n"_ba);
    }
};

QTEST_GUILESS_MAIN(Rules)
#if __has_include("tst_rules.moc")
#include "tst_rules.moc"
#endif
