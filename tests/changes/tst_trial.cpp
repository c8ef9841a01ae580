#include "core/records/records.h"
#include "core/renaming/rename.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

class Trials : public QObject
{
    Q_OBJECT

    static TestProject pottery(const QByteArray& kilns, const QByteArray& pots)
    {
        return {
            {"db/schema.rb", schemaRb("create_table('kilns') { |t| t.string 'name'; t.index ['name'], unique: true }\n"
                                      "create_table('pots') { |t| t.string 'name'; t.bigint 'kiln_id' }")},
            {"kilns.yml", kilns},
            {"pots.yml", pots}};
    }

    static QString messageOf(const Result<>& outcome) { return outcome ? u"done"_s : outcome.error().toString(); }

private slots:
    void init() { isolateUser(); }

    void whatWasNotIntendedIsRefusedByName_data()
    {
        QTest::addColumn<QString>("kilns");
        QTest::addColumn<QString>("refusal");
        const auto row = [](const char* name, const char* kilns, const char* refusal) {
            QTest::newRow(name) << QString::fromUtf8(kilns) << QString::fromUtf8(refusal);
        };
        row("as intended", "brick: {name: Red}\nclay: {name: Clay} # comment\n", "done");
        row("a value", "brick: {name: Brick}\nclay: {name: Mud}\n",
            "kilns.yml:2: In kilns:clay, name would change from \"Clay\" to \"Mud\".");
        row("a record lost", "brick: {name: Brick}\n", "kilns.yml:2: kilns:clay would be lost.");
        row("a record added", "brick: {name: Brick}\nclay: {name: Clay}\nsand: {}\n", "kilns:sand would be added.");
        row("a link", "brick: {id: 1}\nclay: {name: Clay}\n",
            "pots.yml:1: pots:jug would no longer refer to kilns:brick.");
        row("an error", "brick: {name: Clay}\nclay: {name: Clay}\n", "kilns.yml:2: There would be a new error");
        row("the syntax", "brick: {name: [}\nclay: {name: Clay}\n", "The file could no longer be read.");
    }

    /// Each change is meant for the record `brick` alone.
    void whatWasNotIntendedIsRefusedByName()
    {
        QFETCH(const QString, kilns);
        QFETCH(const QString, refusal);
        const QByteArray before = "brick: {name: Brick}\nclay: {name: Clay}\n";
        TestProject project = pottery(before, "jug: {kiln: brick}\n");
        const SourcePtr source = project.evaluate()->onDisk.value(u"test/fixtures/kilns.yml"_s);
        ChangeSet changes;
        changes.rewrite(source, SourceFile::make(source->path(), kilns));
        changes.intent.changed.insert({u"kilns"_s, u"brick"_s});

        const QString message = messageOf(project.change(changes));
        QVERIFY2(message.contains(refusal), qPrintable(message));
        QCOMPARE(project.read("kilns.yml"), refusal == u"done" ? kilns.toUtf8() : before);
    }

    void chanceIsNoSideEffect()
    {
        TestProject project = pottery("brick: {}\n", "<% token = SecureRandom.hex %>\njug: {name: <%= token %>}\n"
                                                     "urn: {name: <%= SecureRandom.uuid %>}\nmug: {name: <%= 1 %>}\n");
        EXPECT_TEXT(messageOf(project.change(*removeRecords(*project.evaluate(), u"pots"_s, {u"mug"_s}))), "done");
    }

    void aCounterThatShiftsIsASideEffect()
    {
        TestProject project =
            pottery("brick: {}\n", "<% n = 0 %>\njug: {name: <%= n += 1 %>}\nurn: {name: <%= n += 1 %>}\n");
        EXPECT_CONTAINS(messageOf(project.change(*removeRecords(*project.evaluate(), u"pots"_s, {u"jug"_s}))),
                        "In pots:urn, name would change from \"2\" to \"1\".");
    }

    void aRenameFollowsGlobalIds()
    {
        // Rails' identify gives 980190962 for "one", and 298486374 for "two".
        TestProject project =
            pottery("one: {}\n", "one: {name: 'gid://shop/Kiln/980190962 gid://shop/Pot/980190962'}\n"
                                 "urn: {name: 'gid://shop/Kiln/<%= ActiveRecord::FixtureSet.identify(:one) %>'}\n"
                                 "mug: {name: 'gid://shop/Pot/<%= ActiveRecord::FixtureSet.identify(:one) %>'}\n");
        REQUIRE(project.change(renameLabel(*project.evaluate(), u"kilns"_s, u"one"_s, u"two"_s)->edits));
        EXPECT_TEXT(project.cell("pots/one/name"), "gid://shop/Kiln/298486374 gid://shop/Pot/980190962");
        EXPECT_TEXT(project.cell("pots/urn/name"), "gid://shop/Kiln/298486374");
        EXPECT_TEXT(project.cell("pots/mug/name"), "gid://shop/Pot/980190962");
    }
};

QTEST_GUILESS_MAIN(Trials)
#if __has_include("tst_trial.moc")
#include "tst_trial.moc"
#endif
