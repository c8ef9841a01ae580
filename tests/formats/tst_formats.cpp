#include "core/formats/csv.h"
#include "tests/support/random_text.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

class Formats : public QObject
{
    Q_OBJECT

private slots:
    void otherEncodingsGiveTheSameRows_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<bool>("hasMark");
        QTest::addColumn<QString>("word");
        QTest::newRow("mark") << QByteArray("UTF-8") << true << u"Grün 🐝"_s;
        QTest::newRow("utf16le") << QByteArray("UTF-16LE") << true << u"Grün 🐝"_s;
        QTest::newRow("utf16be, unmarked") << QByteArray("UTF-16BE") << false << u"Grün 🐝"_s;
        QTest::newRow("western") << QByteArray("windows-1252") << false << u"Grüße – 5 €"_s;
        QTest::newRow("cyrillic") << QByteArray("windows-1251") << false
                                  << u"Пчёлы собирают нектар на цветущих лугах и приносят его домой"_s;
        QTest::newRow("japanese") << QByteArray("Shift_JIS") << false
                                  << u"みつばちは花から蜜を集めて巣に持ち帰ります"_s;
    }

    void otherEncodingsGiveTheSameRows()
    {
        QFETCH(QByteArray, name);
        QFETCH(bool, hasMark);
        QFETCH(QString, word);
        const QByteArray yaml =
            *encode(u"a:\r\n  name: %1\r\n  body: |\r\n    x\r\n    <%= 1 + 1 %>\r\nb:\r\n  oops\r\n"_s.arg(word),
                    {name, hasMark});
        TestProject project{{"notes.yml", yaml},
                            {"cups.csv", *encode(u"name;size\r\n%1;2\r\n"_s.arg(word), {name, hasMark})}};
        if (!hasMark)
            project.write("./.fixtura.yml", "encoding: " + name);
        QCOMPARE(project.cell("notes/a/name"), word);
        QCOMPARE(project.cell("cups/cup_1/name"), word);
        EXPECT_TEXT(project.cell("notes/a/body"), "x\n2\n");
        EXPECT_TEXT(project.findings(), "error bad-record notes.yml:6");
        QCOMPARE(std::ranges::count(project.evaluate()->findings, Rule::Encoding, &Finding::rule), 2);
        const SourcePtr source = project.evaluate()->onDisk.value(u"test/fixtures/notes.yml"_s);
        QCOMPARE(*encode(source->text(), source->encoding()), yaml);
    }

    void damagedTextNamesItsLine()
    {
        TestProject project{{"notes.yml", "a:\n  x: Grün und schön\n  y: caf\xE9\n"},
                            {"sheets.csv", QByteArray("PK\3\4\0\0 a long enough run of text for no UTF-16", 44)}};
        EXPECT_TEXT(project.findings(), "error encoding notes.yml:3\nerror encoding sheets.csv:1");
    }

    void theSettingsNameTheCodePage()
    {
        TestProject project{{"towns.yml", "a:\n  name: \xA3\xF3\x64\x9F\n"},
                            {".fixtura.yml", "encoding: windows-1250\n"}};
        EXPECT_TEXT(project.cell("towns/a/name"), "Łódź");
    }

    void spansPointPastWideCharacters()
    {
        TestProject project{{"bees.yml", "a: {x: 🐝🐝, y: here}\n"}};
        const FixtureFile& file = *project.evaluate()->sets[0]->files[0];
        EXPECT_TEXT(file.source->at(file.field(file.records[0], u"y")->valueSpan).toString(), "here");
    }

    void limitsStopBadYamlQuickly()
    {
        QByteArray bomb = "a:\n  l0: &l0 [x, x, x, x, x, x, x, x, x, x]\n";
        for (int level = 1; level < 12; ++level)
            bomb += "  l" + QByteArray::number(level) + ": &l" + QByteArray::number(level) + " [" +
                    ("*l" + QByteArray::number(level - 1) + ", ").repeated(10) + "]\n";
        TestProject project{{"bombs.yml", bomb},
                            {"deeps.yml", "a:\n  b: " + QByteArray(50'000, '[')},
                            {"larges.yml", QByteArray(1'100'000, '#')},
                            {"fines.yml", "a: {b: 1}"},
                            {".fixtura.yml", "limits:\n  file_megabytes: 1\n"}};
        EXPECT_TEXT(project.findings(), "error limit bombs.yml:9\nerror limit deeps.yml:2\nerror limit larges.yml:1");
        EXPECT_TEXT(project.cell("fines/a/b"), "1");
    }

    void aLimitCanBeRaised()
    {
        TestProject project{{"deeps.yml", "a:\n  b: " + QByteArray(150, '[') + QByteArray(150, ']')}};
        EXPECT_CONTAINS(project.messages(), "nesting: 100");
        project.write(".fixtura.yml", "limits: {nesting: 200}\n");
        EXPECT_TEXT(project.findings(), "");
    }

    void laterDocumentsAreFlagged()
    {
        TestProject project{{"bees.yml", "a: {n: 1}\n---\nb: {n: 2}\n"}};
        EXPECT_TEXT(project.findings(), "warning syntax bees.yml:3");
        EXPECT_TEXT(project.cell("bees/b/n"), "(none)");
    }

    void csvFaultsNameTheirLines()
    {
        TestProject project{
            {"as.csv", "x,y\n1,2\n1,2,3\n"}, {"bs.csv", "x,x\n1,2\n"}, {"cs.csv", "x,y\n1,\"open\n2,3\n"}};
        EXPECT_TEXT(project.findings(), "error syntax as.csv:3\nerror syntax bs.csv:1\nerror syntax cs.csv:2");
    }

    void anyTableSurvivesCsv()
    {
        QRandomGenerator random(3);
        for (int round = 0; round < 1000; ++round) {
            const QChar separator = pickFrom(random, QStringView(u",;\t"));
            Value::List cells;
            QString text = u"id%1a%1b\n"_s.arg(separator);
            for (int cell = 0; cell < 9; ++cell) {
                if (cell % 3 == 0)
                    cells.emplace_back(u"1"_s);
                else if (random.bounded(5) == 0)
                    cells.emplace_back();
                else
                    cells.emplace_back(awkwardText(random));
                text += csvCell(cells.back(), separator) + (cell % 3 == 2 ? u'\n' : separator);
            }
            const auto table = readCsvTable(text);
            QVERIFY2(table && table->rows.size() == 3, qPrintable(text));
            for (size_t cell = 0; cell < cells.size(); ++cell)
                QVERIFY2(table->rows[cell / 3].at(cell % 3).value == cells[cell], qPrintable(text));
        }
    }

    void noCellBecomesAFormula()
    {
        for (const QString& text : {u"=1+1"_s, u"+cmd"_s, u"-a"_s, u"@x"_s, u"'=quoted"_s}) {
            QCOMPARE(spreadsheetCell(text, u','), u'\'' + text);
            QCOMPARE(withoutFormulaGuard(spreadsheetCell(text, u',')), text);
        }
        EXPECT_TEXT(spreadsheetCell(-1.5, u','), "-1.5");
    }
};

QTEST_GUILESS_MAIN(Formats)
#if __has_include("tst_formats.moc")
#include "tst_formats.moc"
#endif
