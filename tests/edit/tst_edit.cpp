#include "core/ide/search.h"
#include "core/records/clipboard.h"
#include "core/records/duplication.h"
#include "core/records/fixes.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

class Edits : public QObject
{
    Q_OBJECT

    static QByteArray schema()
    {
        return schemaRb(
            "create_table('hives') { |t| t.string 'name' }\ncreate_table('flowers')\ncreate_table('bees_flowers', id: false) { |t| t.bigint 'bee_id', 'flower_id' }\n"
            "create_table('bees') { |t| t.string 'name'; t.integer 'age', default: 1; t.bigint 'hive_id'; t.json 'data' }");
    }

    /// Saves the edits, and gives the error if there is one.
    static QString commit(TestProject& project, const Result<ChangeSet>& edits)
    {
        if (!edits)
            return edits.error().message;
        const auto saved = project.change(*edits);
        return saved ? QString() : saved.error().message;
    }

    static void addRow(const char* name, const char* before, const char* slot, Input::Kind kind, const char* text,
                       const char* after)
    {
        QTest::newRow(name) << QByteArray(before) << QString::fromUtf8(slot) << int(kind) << QString::fromUtf8(text)
                            << QByteArray(after);
    }

private slots:
    void aCellEditIsTheSmallestChange_data()
    {
        using enum Input::Kind;
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("slot");
        QTest::addColumn<int>("kind");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QByteArray>("after");
        addRow("comment stays", "a:\n  name:   old  # why\n", "name", Text, "new", "a:\n  name:   new  # why\n");
        addRow("quotes stay", "a:\n  name: 'old'\n", "name", Text, "it's", "a:\n  name: 'it''s'\n");
        addRow("retyped text", "a:\n  name: x\n", "name", Text, "010", "a:\n  name: \"010\"\n");
        addRow("no code", "a:\n  name: x\n", "name", Text, "a <%= 1 %>", "a:\n  name: a <%%= 1 %>\n");
        addRow("a tag", "a:\n  age: <%= 1 %> # n\n", "age", Source, "<%= 2 %>", "a:\n  age: <%= 2 %> # n\n");
        addRow("an empty tag", "a:\n  name: <%= nil %>\n", "name", Text, "x", "a:\n  name: x\n");
        addRow("new key, CRLF", "a:\r\n    name: x\r\n\r\nb: {}\r\n", "age", Text, "3",
               "a:\r\n    name: x\r\n    age: 3\r\n\r\nb: {}\r\n");
        addRow("merged", "DEFAULTS: &d\n  age: 2\na:\n  <<: *d\nb:\n  <<: *d\n", "age", Text, "3",
               "DEFAULTS: &d\n  age: 2\na:\n  <<: *d\n  age: 3\nb:\n  <<: *d\n");
        addRow("alias", "b: &b {age: 2}\na: *b\n", "age", Text, "3", "b: &b {age: 2}\na: {<<: *b, age: 3}\n");
        addRow("anchor stays", "a:\n  name: &n x\n", "name", Text, "y z", "a:\n  name: &n y z\n");
        addRow("flow", "a: {name: x}\n", "age", Text, "3", "a: {name: x, age: 3}\n");
        addRow("empty record", "a: {}\n", "name", Text, "x", "a:\n  name: x\n");
        addRow("lines", "a:\n  name: x\n  age: 1\n", "name", Text, "one\ntwo",
               "a:\n  name: |-\n    one\n    two\n  age: 1\n");
        addRow("null", "a:\n  age: 2\n", "age", Null, "", "a:\n  age: null\n");
        addRow("empty text", "a:\n  name:\n", "name", Text, "", "a:\n  name: \"\"\n");
        addRow("absent", "a:\n  name: x\n  age: 2\n", "name", Absent, "", "a:\n  age: 2\n");
        addRow("last key", "a: # c\n  age: 2\n", "age", Absent, "", "a: {} # c\n");
        addRow("id to label", "a:\n  hive_id: 5\n  age: 2\n", "hive_id", Text, "north",
               "a:\n  hive: north\n  age: 2\n");
        addRow("explicit id", "a:\n  hive: north\n", "hive_id", Text, "fixed", "a:\n  hive_id: 7\n");
        addRow("list stays a list", "a:\n  flowers:\n  - x\n", "flowers", Text, "x, y", "a:\n  flowers: [x, y]\n");
        addRow("a tag for a link's id", "a:\n  hive: north\n", "hive_id", Source,
               "<%= ActiveRecord::FixtureSet.identify(:north) %>",
               "a:\n  hive_id: <%= ActiveRecord::FixtureSet.identify(:north) %>\n");
        addRow("a list in a text column", "a:\n  name: [x]\n", "name", Text, "[x, z]", "a:\n  name: [x, z]\n");
        addRow("json", "a:\n  data:\n    k: 1\n", "data", Text, "{\"k\": [\"no\"]}", "a:\n  data: {k: [\"no\"]}\n");
    }

    void aCellEditIsTheSmallestChange()
    {
        QFETCH(QByteArray, before);
        QFETCH(QString, slot);
        QFETCH(int, kind);
        QFETCH(QString, text);
        TestProject project{
            {"db/schema.rb", schema()}, {"bees.yml", before}, {"hives.yml", "north: {}\nfixed: {id: 7}\n"}};
        EXPECT_TEXT(
            commit(project, setCells(*project.evaluate(), u"bees"_s, {{u"a"_s, slot, {Input::Kind(kind), text}}})), "");
        QTEST(project.read("bees.yml"), "after");
    }

    void anEditorStartsWithWhatWasWritten()
    {
        TestProject project{
            {"db/schema.rb", schema()},
            {"bees.yml", "a: {name: [x, z], age: 0x10, data: {k: 1}}\nb: {data: text, age: <%= 1 + 1 %>}\n"}};
        const SnapshotPtr snapshot = project.evaluate();
        const FixtureSet& bees = *snapshot->set(u"bees"_s);
        const auto textOf = [&](int row, const QString& key) {
            return editText(*snapshot, bees, row, slotNamed(bees, key));
        };
        EXPECT_TEXT(textOf(0, u"name"_s), "[x, z]");
        EXPECT_TEXT(textOf(0, u"age"_s), "0x10");
        EXPECT_TEXT(textOf(0, u"data"_s), "{\n  \"k\": 1\n}");
        EXPECT_TEXT(textOf(1, u"data"_s), "\"text\"");
        EXPECT_TEXT(textOf(1, u"age"_s), "<%= 1 + 1 %>");
    }

    void whatCannotBeDoneSafelyIsRefused()
    {
        TestProject project{
            {"db/schema.rb", schema()},
            {"bees.yml", "a: &a {age: 1}\nb: {<<: *a}\n<% 2.times do |i| %>\nc<%= i %>: {age: 2}\n<% end %>\n"}};
        EXPECT_CONTAINS(commit(project, setCells(*project.evaluate(), u"bees"_s,
                                                 {{u"c0"_s, u"age"_s, {Input::Kind::Text, u"3"_s}}})),
                        "ERB makes this");
        EXPECT_CONTAINS(
            commit(project, setCells(*project.evaluate(), u"bees"_s, {{u"b"_s, u"age"_s, {Input::Kind::Absent}}})),
            "from a merge");
        EXPECT_CONTAINS(commit(project, removeRecords(*project.evaluate(), u"bees"_s, {u"a"_s})), "anchor &a");
        EXPECT_CONTAINS(commit(project, addRecords(*project.evaluate(), u"bees"_s, {u"b"_s})), "already has");
    }

    void recordsComeAndGo()
    {
        TestProject project{{"db/schema.rb", schema()},
                            {"bees.yml", "# top\na:\n  id: 4\n  name: A # note\n\nb:\n  id: 5\n"}};
        commit(project, duplicateRecords(*project.evaluate(), {{u"bees"_s, u"a"_s, u"c"_s}}));
        commit(project, addRecords(*project.evaluate(), u"bees"_s, {u"d"_s}));
        commit(project, removeRecords(*project.evaluate(), u"bees"_s, {u"a"_s, u"b"_s}));
        QCOMPARE(project.read("bees.yml"), "# top\nc:\n  id: 6\n  name: A # note\n\nd:\n  id: 7\n");
    }

    void columnsChangeAcrossASet()
    {
        TestProject project{{"db/schema.rb", schema()},
                            {"bees.yml", "DEFAULTS: &d\n  nmae: x\na:\n  <<: *d\nb: {nmae: y}\n"},
                            {"hives.csv", "title, size\nx, 1\ny, 2\n"}};
        commit(project, renameColumn(*project.evaluate(), u"bees"_s, u"nmae"_s, u"name"_s));
        commit(project, addColumn(*project.evaluate(), u"bees"_s, u"age"_s));
        QCOMPARE(project.read("bees.yml"), "DEFAULTS: &d\n  name: x\na:\n  <<: *d\n  age: 1\nb: {name: y, age: 1}\n");
        commit(project, removeColumn(*project.evaluate(), u"bees"_s, u"name"_s));
        QCOMPARE(project.read("bees.yml"), "DEFAULTS: &d {}\na:\n  <<: *d\n  age: 1\nb: {age: 1}\n");
        commit(project, renameColumn(*project.evaluate(), u"hives"_s, u"title"_s, u"name"_s));
        commit(project, removeColumn(*project.evaluate(), u"hives"_s, u"size"_s));
        QCOMPARE(project.read("hives.csv"), "name\nx\ny\n");
    }

    void aNewSetHasItsRequiredColumns()
    {
        TestProject project;
        QVERIFY(QFile::remove(project.addDemo().path("notes.yml")));
        EXPECT_TEXT(commit(project, createSet(*project.evaluate(), u"notes"_s)), "");
        QCOMPARE(project.read("notes.yml"), "one:\n  subject: north (Hive)\n");
        EXPECT_TEXT(project.findings(), "");
    }

    void referencesFollowCsvRowsThatMoveUp()
    {
        TestProject project{{"db/schema.rb", schema()},
                            {"hives.csv", "name\nA\nB\nC\n"},
                            {"bees.yml", "a: {hive: hive_3}\nb: {hive: hive_1}\n"}};
        commit(project, removeRecords(*project.evaluate(), u"hives"_s, {u"hive_2"_s}));
        QCOMPARE(project.read("hives.csv") + project.read("bees.yml"),
                 "name\nA\nC\na: {hive: hive_2}\nb: {hive: hive_1}\n");
    }

    void theLikeliestRecordsComeFirst()
    {
        TestProject project{
            {"db/schema.rb",
             schemaRb("create_table(:ants)\ncreate_table(:wasps)\n"
                      "create_table(:notes) { |t| t.references :subject, polymorphic: true, null: false }")},
            {"ants.yml", "queen_mother: {}\n"},
            {"wasps.yml", "queen: {}\n"},
            {"notes.yml", "a:\n  subject: queen (Wasp)\n"}};
        EXPECT_TEXT(findRecords(*project.evaluate(), u"que"_s, 5).first().label(), "queen");
        commit(project, addRecords(*project.evaluate(), u"notes"_s, {u"b"_s}));
        QVERIFY(project.read("notes.yml").endsWith("b:\n  subject: queen (Wasp)\n"));
    }

    void quickFixesMendTheirFindings_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<int>("fix");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* name, const char* before, int fix, const char* after) {
            QTest::newRow(name) << QByteArray(before) << fix << QByteArray(after);
        };
        row("nearest label", "a:\n  hive: nroth\n", 0, "a:\n  hive: north\n");
        row("create the record", "a:\n  hive: west\n", 0, "a:\n  hive: west\n");
        row("quote", "a:\n  name: NO\n", 0, "a:\n  name: \"NO\"\n");
        row("duplicate key", "a:\n  age: 1\n  age: 2\n", 0, "a:\n  age: 2\n");
        row("duplicate label", "a:\n  age: 1\na:\n  age: 2\n", 1, "a:\n  age: 1\n");
        row("id to label", "a:\n  hive_id: 472527045\n", 0, "a:\n  hive: north\n");
        row("label under the column", "a:\n  hive_id: north\n", 0, "a:\n  hive: north\n");
        row("column", "a:\n  nmae: x\n", 0, "a:\n  name: x\n");
        row("no body", "a:\n", 0, "a: {}\n");
    }

    void quickFixesMendTheirFindings()
    {
        QFETCH(QByteArray, before);
        QFETCH(int, fix);
        TestProject project{{"db/schema.rb", schema()}, {"bees.yml", before}, {"hives.yml", "north: {}\n"}};
        const SnapshotPtr snapshot = project.evaluate();
        QCOMPARE(snapshot->findings.size(), 1);
        EXPECT_TEXT(commit(project, applyFix(*snapshot, snapshot->findings[0], snapshot->findings[0].fixes.value(fix))),
                    "");
        QTEST(project.read("bees.yml"), "after");
        EXPECT_TEXT(project.messages(), "");
    }

    void cellsTravelThroughASpreadsheet()
    {
        TestProject project{{"db/schema.rb", schema()},
                            {"bees.yml", "a:\n  name: =SUM(1, 2)\n  hive: north\n"},
                            {"hives.yml", "north: {}\n"}};
        const SnapshotPtr snapshot = project.evaluate();
        const FixtureSet& bees = *snapshot->set(u"bees"_s);
        const QString copied =
            copyCells(*snapshot, bees, {0}, {slotNamed(bees, u"name"_s), slotNamed(bees, u"hive"_s)}, true);
        EXPECT_TEXT(copied, "label\tname\thive\na\t'=SUM(1, 2)\tnorth\n");
        commit(project, pasteCells(*snapshot, u"bees"_s, {}, QString(copied).replace(u"\na\t"_s, u"\nb\t"_s)));
        QCOMPARE(project.read("bees.yml"),
                 "a:\n  name: =SUM(1, 2)\n  hive: north\n\nb:\n  name: =SUM(1, 2)\n  hive: north\n");
    }
};

QTEST_GUILESS_MAIN(Edits)
#if __has_include("tst_edit.moc")
#include "tst_edit.moc"
#endif
