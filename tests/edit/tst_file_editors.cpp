#include "core/edit/appending.h"
#include "core/edit/lines.h"
#include "core/edit/settings_file.h"
#include "core/records/duplication.h"
#include "core/records/records.h"
#include "core/renaming/rename.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

/// What each format's editor writes for new, copied and renamed records and for columns, and what it refuses.
class FileEditors : public QObject
{
    Q_OBJECT

    static TestProject bees(const QByteArray& file, const QByteArray& text)
    {
        return {{"db/schema.rb", schemaRb("create_table('bees') { |t| t.string 'name'; t.integer 'age', default: 1 }")},
                {"app/models/bee.rb", "class Bee < ActiveRecord::Base; end"},
                {"test/fixtures/" + file, text}};
    }

    /// The command is a verb and its arguments, with spaces between them.
    static Result<ChangeSet> editsFor(const Snapshot& snapshot, const QString& command)
    {
        const QStringList words = command.split(u' ');
        const QString set = u"bees"_s;
        if (words[0] == u"add")
            return addRecords(snapshot, set, {words[1]}, {{u"name"_s, words[2]}});
        if (words[0] == u"duplicate")
            return duplicateRecords(snapshot, {{set, words[1], words[2]}});
        if (words[0] == u"remove")
            return removeRecords(snapshot, set, {words[1]});
        if (words[0] == u"remove-column")
            return removeColumn(snapshot, set, words[1]);
        if (words[0] == u"rename-column")
            return renameColumn(snapshot, set, words[1], words[2]);
        const auto renaming = renameLabel(snapshot, set, words[1], words[2]);
        FIXTURA_TRY(renaming);
        return renaming->edits;
    }

    static void addColumns()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QString>("command");
        QTest::addColumn<QByteArray>("wanted");
    }

    static void addRow(const char* name, const char* file, const char* before, const char* command, const char* wanted)
    {
        QTest::newRow(name) << QByteArray(file) << QByteArray(before) << QString::fromUtf8(command)
                            << QByteArray(wanted);
    }

    static QString textAfter(const ChangeSet& edits) { return edits.files().first().applied()->text(); }

private slots:
    void theFileKeepsItsFormat_data()
    {
        addColumns();
        addRow("a CSV row gets the defaults", "bees.csv", "name, age\r\nAda, 3", "add bee_2 a,b",
               "name, age\r\nAda, 3\r\n\"a,b\", 1\r\n");
        addRow("a CSV row brings its column", "bees.csv", "age\n3\n", "add bee_2 Bo", "age,name\n3\n1,Bo\n");
        addRow("a CSV copy comes last", "bees.csv", "name;age\nAda;3\nBo;4\n", "duplicate bee_1 bee_3",
               "name;age\nAda;3\nBo;4\nAda;3\n");
        addRow("the first CSV column", "bees.csv", "name, age\nAda, 3\n", "remove-column name", "age\n3\n");
        addRow("a CSV column that a row lacks", "bees.csv", "name,age\nAda\nBo,4\n", "remove-column age",
               "name\nAda\nBo\n");
        addRow("a single file's column", "bees/ada", "name => Ada\nage => 3\n", "remove-column age", "name => Ada\n");
        addRow("a single file's key", "bees/ada", "title => Ada\n", "rename-column title name", "name => Ada\n");
        addRow("a name and data document", "bees.yml", "---\nname: a\ndata:\n  name: Ada\n", "add b Bo",
               "---\nname: a\ndata:\n  name: Ada\n---\nname: b\ndata:\n  name: Bo\n");
        addRow("a last block gains no line break", "bees.yml", "a:\n  name: |\n    Ada", "add b Bo",
               "a:\n  name: |-\n    Ada\n\nb:\n  name: Bo\n");
        addRow("nor does it through its copy", "bees.yml", "a:\n  name: |\n    Ada", "duplicate a b",
               "a:\n  name: |-\n    Ada\n\nb:\n  name: |\n    Ada");
        addRow("a copy has no anchor", "bees.yml", "a: &A\n  name: Ada\n", "duplicate a b",
               "a: &A\n  name: Ada\n\nb:\n  name: Ada\n");
    }

    void theFileKeepsItsFormat()
    {
        QFETCH(const QByteArray, file);
        QFETCH(const QByteArray, before);
        QFETCH(const QString, command);
        TestProject project = bees(file, before);
        const auto edits = editsFor(*project.evaluate(), command);
        REQUIRE(edits);
        REQUIRE(project.change(*edits));
        QTEST(project.read("test/fixtures/" + file), "wanted");
    }

    void aRefusalNamesItsCause_data()
    {
        addColumns();
        addRow("another label in CSV", "bees.csv", "name\nAda\n", "rename bee_1 ada", "labelled by its position");
        addRow("a chosen label in CSV", "bees.csv", "name\nAda\n", "add bo Bo", "labelled by its position");
        addRow("a CSV row's only value", "bees.csv", "name\nAda\n", "remove-column name", "at least one value");
        addRow("a single file's only value", "bees/ada", "name => Ada\n", "remove-column name", "at least one value");
        addRow("a hidden file", "bees/ada", "name => Ada\n", "add .bo Bo", "cannot be the name of a record's file");
        addRow("a key that is there", "bees.yml", "a: {name: x, age: 2}\n", "rename-column name age", "already has");
        addRow("a key from ERB", "bees.yml", "a:\n  <%= 'age' %>: 2\n", "rename-column age name", "ERB makes this");
        addRow("the same to remove", "bees.yml", "a:\n  <%= 'age' %>: 2\n", "remove-column age", "ERB makes this");
        addRow("a label from ERB", "bees.yml", "<%= 'a' %>:\n  age: 2\n", "rename a b", "ERB makes this");
        addRow("code in a record", "bees.yml", "a:\n  name: x\n<% n = 2 %>\n  age: 2\n", "remove a", "ERB makes this");
        addRow("a template's label", "bees.yml", "a: {}\n", "rename a DEFAULTS", "cannot be a label");
        addRow("one of two", "bees.yml", "a: {age: 1}\na: {age: 2}\n", "rename a b", "Two records are labelled");
    }

    void aRefusalNamesItsCause()
    {
        QFETCH(const QByteArray, file);
        QFETCH(const QByteArray, before);
        QFETCH(const QString, command);
        QFETCH(const QByteArray, wanted);
        const auto edits = editsFor(*bees(file, before).evaluate(), command);
        QVERIFY(!edits);
        EXPECT_CONTAINS(edits.error().message, wanted);
    }

    void aSingleFileRecordIsAddedAndCopiedAsAFile()
    {
        TestProject project = bees("bees/ada", "name => Ada\nage => 3\n");
        REQUIRE(project.change(*editsFor(*project.evaluate(), u"add bo Bo"_s)));
        REQUIRE(project.change(*editsFor(*project.evaluate(), u"duplicate ada cy.2"_s)));
        QCOMPARE(project.read("test/fixtures/bees/bo"), "name => Bo\n");
        QCOMPARE(project.read("test/fixtures/bees/cy.2.txt"), "name => Ada\nage => 3\n");
    }

    void appendedRecordsGetFreeLabels()
    {
        TestProject project = bees("bees.yml", "a:\r\n  age: 1\r\na_2:\r\n  age: 2");
        const SetPtr set = project.evaluate()->set(u"bees"_s);
        const auto edits = appendRecords(*set, *set->files.first(), u"a:\n  age: 3\n"_s, {});
        REQUIRE(edits);
        EXPECT_TEXT(textAfter(*edits), "a:\r\n  age: 1\r\na_2:\r\n  age: 2\r\n\r\na_3:\r\n  age: 3\r\n");
    }

    void nothingIsAppendedToAFlowMapping()
    {
        TestProject project = bees("bees.yml", "{a: {age: 1}}\n");
        const SetPtr set = project.evaluate()->set(u"bees"_s);
        QVERIFY(!appendRecords(*set, *set->files.first(), u"b: {}\n"_s, {}));
    }

    void aConvertedFileIsRemoved()
    {
        TestProject project = bees("bees.csv", "name\nAda\n");
        project.write("bees.yml", "ada: {name: Ada}\n");
        REQUIRE(project.change(*removeConvertedFile(*project.evaluate(), u"test/fixtures/bees.csv"_s)));
        QVERIFY(!QFile::exists(project.path("bees.csv")));
        QVERIFY(!removeConvertedFile(*project.evaluate(), u"test/fixtures/bees.csv"_s));
    }

    void linesAreIndentedAndOutdented()
    {
        const SourcePtr source = SourceFile::make(u"a.yml"_s, u"a:\n\n b: 1\n    c: 2\n"_s);
        EXPECT_TEXT(textAfter(indentLines(source, {0, source->size()})), "  a:\n\n   b: 1\n      c: 2\n");
        EXPECT_TEXT(textAfter(outdentLines(source, {0, source->size()})), "a:\n\nb: 1\n  c: 2\n");
    }

    void aSettingIsChangedInPlaceOrRefused()
    {
        const auto settings = [](const char* text) {
            return SourceFile::make(u".fixtura.yml"_s, QString::fromUtf8(text));
        };
        const auto edits = changeEncodingSetting(settings("encoding: latin1 # old\nversion: 1\n"), u"cp1250"_s);
        REQUIRE(edits);
        EXPECT_TEXT(textAfter(*edits), "encoding: cp1250 # old\nversion: 1\n");
        QVERIFY(!changeEncodingSetting(settings("{version: 1}\n"), u"cp1250"_s));
    }
};

QTEST_GUILESS_MAIN(FileEditors)
#if __has_include("tst_file_editors.moc")
#include "tst_file_editors.moc"
#endif
