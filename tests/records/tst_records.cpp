#include "core/edit/lines.h"
#include "core/records/duplication.h"
#include "core/records/fixes.h"
#include "core/records/records.h"
#include "core/records/removal.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

/// Changes that reach beyond one cell.
class Records : public QObject
{
    Q_OBJECT

    static void save(TestProject& project, const Result<ChangeSet>& edits)
    {
        REQUIRE(edits);
        REQUIRE(project.change(*edits));
    }

    static TestProject hives(const QByteArray& bees)
    {
        return {
            {"db/schema.rb",
             schemaRb(
                 "create_table('hives')\ncreate_table('bees') { |t| t.bigint 'hive_id', 'home_id', 'mother_id'; t.string 'home_type' }\n"
                 "create_table('bees_hives', id: false) { |t| t.bigint 'bee_id', 'hive_id' }")},
            {"app/models/hive.rb", "class Hive < ActiveRecord::Base; end"},
            {"app/models/bee.rb",
             "class Bee < ActiveRecord::Base\n  belongs_to :hive\n  belongs_to :home, polymorphic: true\n"
             "  belongs_to :mother, class_name: 'Bee'\n  has_and_belongs_to_many :hives\nend"},
            {"hives.yml", "old: {}\nnew: {}\nnumbered: {id: 7}\n"},
            {"bees.yml", bees}};
    }

private slots:
    void placeholdersBreakNoUniqueIndex_data()
    {
        QTest::addColumn<QByteArray>("columns");
        QTest::addColumn<QByteArray>("first");
        QTest::newRow("number") << "t.integer 'n', null: false; t.index 'n', unique: true"_ba
                                << "n: 1"_ba;
        QTest::newRow("text") << "t.string 's', null: false; t.index 's', unique: true"_ba
                              << "s: b"_ba;
        QTest::newRow("default") << "t.string 's', null: false, default: ''; t.index 's', unique: true"_ba
                                 << ""_ba;
        QTest::newRow("date") << "t.date 'd', null: false; t.index 'd', unique: true"_ba
                              << "d: 2020-01-01"_ba;
        QTest::newRow("short text") << "t.string 's', null: false, limit: 3; t.index 's', unique: true"_ba
                                    << "s: b"_ba;
        QTest::newRow("moment") << "t.datetime 'd', null: false; t.index 'd', unique: true"_ba
                                << "d: 2020-01-01 12:00:00"_ba;
        QTest::newRow("time of day") << "t.time 't', null: false; t.index 't', unique: true"_ba
                                     << "t: '12:00:00'"_ba;
        QTest::newRow("uuid") << "t.uuid 'u', null: false; t.index 'u', unique: true"_ba
                              << "u: 6ba7b810-9dad-11d1-80b4-00c04fd430c8"_ba;
        QTest::newRow("json") << "t.json 'j', null: false; t.index 'j', unique: true"_ba
                              << "j: {}"_ba;
        QTest::newRow("link") << "t.bigint 'hive_id', null: false; t.index 'hive_id', unique: true"_ba
                              << "hive: old"_ba;
        QTest::newRow("pair")
            << "t.bigint 'hive_id', null: false; t.boolean 'q', null: false; t.index %w[hive_id q], unique: true"_ba
            << "hive: old, q: false"_ba;
    }

    void placeholdersBreakNoUniqueIndex()
    {
        QFETCH(const QByteArray, columns);
        QFETCH(const QByteArray, first);
        TestProject project = hives("a: {" + first + "}\n");
        project.write("db/schema.rb", schemaRb("create_table('hives')\ncreate_table('bees') { |t| " + columns + " }"));
        save(project, addRecords(*project.evaluate(), u"bees"_s, {u"b"_s, u"c"_s}));
        QCOMPARE(project.evaluate()->set(u"bees"_s)->rowCount(), 3);
        EXPECT_TEXT(project.findings(), "");
    }

    void aTypeIsOneThatExists()
    {
        TestProject project = hives("");
        project.write("db/schema.rb",
                      schemaRb("create_table('bees')\ncreate_table('hives') { |t| t.string 'type', null: false }"));
        project.write("app/models/skep.rb", "class Skep < Hive; end");
        project.write("hives.yml", "a:\n  type: Skep\n");
        save(project, addRecords(*project.evaluate(), u"hives"_s, {u"b"_s}));
        EXPECT_TEXT(project.cell("hives/b/type"), "Skep");
    }

    void aMistypedStructureIsRefused()
    {
        TestProject project = hives("a:\n  home_type: {k: 1}\n");
        QVERIFY(!setCells(*project.evaluate(), u"bees"_s, {{u"a"_s, u"home_type"_s, {Input::Kind::Text, u"{k: 2"_s}}}));
    }

    void referrersFollowADeletion_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("replacement");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* name, const char* before, const char* replacement, const char* after) {
            QTest::newRow(name) << QByteArray(before) << QString::fromUtf8(replacement) << QByteArray(after);
        };
        row("link", "a:\n  hive: old # why\n", "new", "a:\n  hive: new # why\n");
        row("polymorphic", "a:\n  home: old (Hive)\n", "new", "a:\n  home: new (Hive)\n");
        row("replacement with an id", "a:\n  hive: old\n", "numbered", "a:\n  hive_id: 7\n");
        row("list", "a:\n  hives: old\n", "new", "a:\n  hives: new\n");
        row("list by $LABEL", "old:\n  hives: $LABEL\n", "new", "old:\n  hives: new\n");
        row("list that has the replacement", "a:\n  hives: [new, old]\n", "new", "a:\n  hives: [new]\n");
        row("merged", "DEFAULTS: &D\n  hive: old\na:\n  <<: *D\nb:\n  <<: *D\n", "new",
            "DEFAULTS: &D\n  hive: new\na:\n  <<: *D\nb:\n  <<: *D\n");
        row("merged list", "DEFAULTS: &D\n  hives: old\na:\n  <<: *D\n", "",
            "DEFAULTS: &D\n  hives: []\na:\n  <<: *D\n");
        row("own list over a merged one", "DEFAULTS: &D\n  hives: new\na:\n  <<: *D\n  hives: old\n", "",
            "DEFAULTS: &D\n  hives: new\na:\n  <<: *D\n  hives: null\n");
        row("deleted in turn", "a:\n  hive: old\nb:\n  mother: a\nc:\n  hives: old, new\n", "", "c:\n  hives: new\n");
        row("in a circle", "a:\n  hive: old\n  mother: b\nb:\n  mother: a\nc: {}\n", "", "c: {}\n");
    }

    void referrersFollowADeletion()
    {
        QFETCH(const QByteArray, before);
        QFETCH(const QString, replacement);
        TestProject project = hives(before);
        const auto referrers = replacement.isEmpty() ? Removal::Referrers::Deleted : Removal::Referrers::Repointed;
        save(project, removeWithReferrers(*project.evaluate(), {u"hives"_s, {u"old"_s}, referrers, replacement}, {}));
        QTEST(project.read("bees.yml"), "after");
        QCOMPARE(project.read("hives.yml"), "new: {}\nnumbered: {id: 7}\n"_ba);
        EXPECT_TEXT(project.findings(), "");
    }

    void aCopyComputesItsOwnId()
    {
        const QByteArray record = "X:\n  id: <%= ActiveRecord::FixtureSet.identify(:X) %>\n";
        TestProject project = hives(QByteArray(record).replace(":X", ":a").replace("X:", "a:"));
        save(project, duplicateRecords(*project.evaluate(), {{u"bees"_s, u"a"_s, u"b"_s}}));
        QVERIFY(project.read("bees.yml").endsWith("\nb:\n  id: <%= ActiveRecord::FixtureSet.identify(:b) %>\n"));
    }

    void aCopyStillNamesWhatItsOriginalsLabelNamed()
    {
        TestProject project = hives("old:\n  hive: $LABEL\n");
        save(project, duplicateRecords(*project.evaluate(), {{u"bees"_s, u"old"_s, u"young"_s}}));
        QCOMPARE(project.read("bees.yml"), "old:\n  hive: $LABEL\n\nyoung:\n  hive: old\n");
    }

    void aCopiedAddressStaysAnAddress()
    {
        TestProject project = hives("a:\n  mail: x@example.com\n");
        project.write(
            "db/schema.rb",
            schemaRb(
                "create_table('hives')\ncreate_table('bees') { |t| t.string 'mail'; t.index 'mail', unique: true }"));
        save(project, duplicateRecords(*project.evaluate(), {{u"bees"_s, u"a"_s, u"b"_s}}));
        EXPECT_TEXT(project.cell("bees/b/mail"), "x2@example.com");
    }

    void aMissingRecordIsMadeOnceForAllThatNameIt()
    {
        TestProject project = hives("a:\n  hive: meadow\nb:\n  hive: meadow\n");
        Findings findings = project.evaluate()->allFindings;
        for (Finding& finding : findings)
            finding.fixes.removeIf([](const Fix& fix) { return fix.kind != Fix::Kind::CreateRecord; });
        save(project, applyFirstFixes(*project.evaluate(), findings));
        QCOMPARE(project.read("hives.yml").count("meadow:"), 1);
        EXPECT_TEXT(project.findings(), "");
    }

    void commentsComeAndGo()
    {
        const auto toggled = [](const QString& text) {
            const SourcePtr source = SourceFile::make(u"a.yml"_s, text);
            return toggleComments(source, {0, source->size()}).files().first().applied()->text();
        };
        const QString plain = u"  a:\r\n\r\n    # b\r\n"_s;
        EXPECT_TEXT(toggled(plain), "  # a:\r\n\r\n  #   # b\r\n");
        QCOMPARE(toggled(toggled(plain)), plain);
    }
};

QTEST_GUILESS_MAIN(Records)
#if __has_include("tst_records.moc")
#include "tst_records.moc"
#endif
