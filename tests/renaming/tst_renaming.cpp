#include "core/renaming/rename.h"
#include "core/renaming/set_renaming.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

/// A new label or name reaches all that means the record or the set, and nothing else.
class Renames : public QObject
{
    Q_OBJECT

    static QByteArray schema()
    {
        return schemaRb("create_table('hives') { |t| t.string 'name' }\ncreate_table('flowers')\n"
                        "create_table('bees_flowers', id: false) { |t| t.bigint 'bee_id', 'flower_id' }\n"
                        "create_table('bees') { |t| t.bigint 'hive_id' }");
    }

private slots:
    void renameReachesEverythingThatMeansTheRecord()
    {
        TestProject project{
            {"db/schema.rb", schema()},
            {"hives.yml", "north:\n  name: north # north\n"},
            {"flowers.yml", "north: {}\n"},
            {"bees.yml",
             "a: {hive: north, flowers: north}\nb:\n  hive: :north\nc:\n  hive_id: <%= ActiveRecord::FixtureSet.identify(:north) %>\nd: {hive_id: 472527045}\nnorth: {hive: $LABEL}\n"},
            {"test/a_test.rb",
             "hives(:south, :north) # hives(:north)\nflowers(:north)\nx = \"hives(:north) #{hives('north').id}\"\nbeehives(:north)\nhives(:northern)\n"}};
        const auto renaming = renameLabel(*project.evaluate(), u"hives"_s, u"north"_s, u"upper"_s);
        REQUIRE(renaming);
        EXPECT_CONTAINS(renaming->warnings.value(0), "generated id changes");
        REQUIRE(project.change(renaming->edits));
        QCOMPARE(project.read("hives.yml") + project.read("flowers.yml"), "upper:\n  name: north # north\nnorth: {}\n");
        QCOMPARE(
            project.read("bees.yml"),
            "a: {hive: upper, flowers: north}\nb:\n  hive: :upper\nc:\n  hive_id: <%= ActiveRecord::FixtureSet.identify(:upper) %>\nd: {hive_id: " +
                project.cell("hives/upper/id").toUtf8() + "}\nnorth: {hive: upper}\n");
        QCOMPARE(
            project.read("test/a_test.rb"),
            "hives(:south, :upper) # hives(:north)\nflowers(:north)\nx = \"hives(:north) #{hives('upper').id}\"\nbeehives(:north)\nhives(:northern)\n");
        EXPECT_TEXT(project.findings(), "");
    }

    void renameReachesWordLists()
    {
        TestProject project{{"hives.yml", "north: {}\nsouth: {}\n"},
                            {"test/a_test.rb", "hives(*%i[north south], *%w[x])\nhives(*%w[south north])\n"}};
        REQUIRE(project.change(renameLabel(*project.evaluate(), u"hives"_s, u"north"_s, u"upper"_s)->edits));
        QCOMPARE(project.read("test/a_test.rb"), "hives(*%i[upper south], *%w[x])\nhives(*%w[south upper])\n");
    }

    void renameHandlesListsAndFiles()
    {
        TestProject project{
            {"db/schema.rb", schema()},
            {"test/fixtures/flowers/red", "id => 1\n"},
            {"test/fixtures/flowers/dark_red", "id => 2\n"},
            {"bees.yml", "a:\n  flowers: dark_red, red\nb:\n  flowers:\n    - red # red\n    - \"dark_red\"\n"}};
        REQUIRE(project.change(renameLabel(*project.evaluate(), u"flowers"_s, u"red"_s, u"rose"_s)->edits));
        QCOMPARE(project.read("bees.yml"),
                 "a:\n  flowers: dark_red, rose\nb:\n  flowers:\n    - rose # red\n    - \"dark_red\"\n");
        QCOMPARE(project.read("test/fixtures/flowers/rose") + project.read("test/fixtures/flowers/red"),
                 "id => 1\n(missing)");
        QVERIFY(!renameLabel(*project.evaluate(), u"flowers"_s, u"rose"_s, u"no"_s));
    }

    void aFailedSaveOfManyFilesChangesNone()
    {
        TestProject project;
        const QByteArray bees = project.addDemo().read("bees.yml");
        QVERIFY(QFile::setPermissions(project.path("notes.yml"), QFile::ReadOwner));
        const Result<> saved =
            project.change(renameLabel(*project.evaluate(), u"hives"_s, u"north"_s, u"upper"_s)->edits);
        QVERIFY(!saved);
        EXPECT_CONTAINS(saved.error().message, "read-only");
        QCOMPARE(project.read("bees.yml"), bees);
    }

    void aRenamedSetKeepsItsModelAndItsUsers()
    {
        TestProject project{{"db/schema.rb", schema()},
                            {"app/models/bee.rb", "class Bee < ActiveRecord::Base; end"},
                            {"hives.yml", "old: {}\n"},
                            {"bees.yml", "---\r\na: {}\r\n"}};
        project.write("test/bee_test.rb", "fixtures :hives, :bees\nbees(:a) # bees(:a)\nhive.bees(1)\nget :bees\n");
        project.write("./.fixtura.yml", "version: 1\nselections:\n  bees: [bees, \"bees:a\", \"hives:bees\"]\n");
        const auto changes = renameSet(*project.evaluate(), u"bees"_s, u"wasps"_s, {});
        REQUIRE(changes);
        REQUIRE(project.change(*changes));
        QVERIFY(!QFile::exists(project.path("bees.yml")));
        QCOMPARE(project.read("wasps.yml"), "---\r\n_fixture:\r\n  model_class: Bee\r\n\r\na: {}\r\n");
        QCOMPARE(project.read("test/bee_test.rb"),
                 "fixtures :hives, :wasps\nwasps(:a) # bees(:a)\nhive.bees(1)\nget :bees\n");
        QVERIFY(project.read("./.fixtura.yml").contains("  bees: [wasps, \"wasps:a\", \"hives:bees\"]"));
        QVERIFY(!renameSet(*project.evaluate(), u"wasps"_s, u"hives"_s, {}));
        QVERIFY(!renameSet(*project.evaluate(), u"wasps"_s, u"../wasps"_s, {}));
    }
};

QTEST_GUILESS_MAIN(Renames)
#if __has_include("tst_renaming.moc")
#include "tst_renaming.moc"
#endif
