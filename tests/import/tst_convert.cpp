#include "core/base/json.h"
#include "core/import/csv_to_yaml.h"
#include "tests/support/random_text.h"
#include "tests/support/test_project.h"

#include <QProcess>

using namespace fixtura;
using namespace fixtura::test;

class Convert : public QObject
{
    Q_OBJECT

    TestProject m_shop{
        {"db/schema.rb",
         schemaRb(
             "create_table(:shops) { |t| t.string :name }\n"
             "create_table(:items) { |t| t.string :name; t.decimal :unit_price; t.date :sold_on; t.boolean :listed; t.bigint :shop_id }")},
        {"app/models/item.rb", "class Item < ActiveRecord::Base\n  belongs_to :shop\nend\n"},
        {"app/models/shop.rb", "class Shop < ActiveRecord::Base\nend\n"},
        {"shops.yml", "george:\n  name: George's\n"}};

    /// The YAML, or else the errors.
    QString convert(const QByteArray& bytes, const ConvertOptions& options = {})
    {
        const Conversion conversion = convertCsv(u"items.csv"_s, bytes, options, m_shop.evaluate().get());
        QString errors;
        for (const Finding& finding : conversion.sheet.findings) {
            if (finding.severity == Severity::Error)
                errors += u"%1: %2\n"_s.arg(finding.position().line).arg(finding.message);
        }
        return errors.isEmpty() ? conversion.yaml : errors;
    }

    static QString rowsOf(const TestProject& project)
    {
        const CliRun run =
            runCli({u"show"_s, project.root(), u"items"_s, u"--format=json"_s, u"--now=2025-03-15T12:00:00Z"_s});
        return run.exitCode == 0 ? run.output : project.root() + run.errors;
    }

private slots:
    void everyFormGivesTheSameRecords_data()
    {
        const QString clean =
            u"name,unit_price,sold_on\nCafé crème,1.5,2025-03-14\n\"Two\nlines\",20.25,2025-04-03\n"_s;
        const auto with = [&](const char* from, const char* to) {
            return QString(clean).replace(QLatin1String(from), QLatin1String(to)).toUtf8();
        };
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("clean") << clean.toUtf8();
        QTest::newRow("byte-order mark") << *encode(clean, {"UTF-8", true});
        QTest::newRow("UTF-16LE") << *encode(clean, {"UTF-16LE", true});
        QTest::newRow("semicolons") << with(",", ";");
        QTest::newRow("tabs") << with(",", "\t");
        QTest::newRow("sep line") << QByteArray("sep=|\n" + with(",", "|"));
        QTest::newRow("sep line with a remark") << QByteArray("sep=|🐝\n" + with(",", "|"));
        QTest::newRow("CRLF") << with("\n", "\r\n");
        QTest::newRow("CR") << with("\n", "\r");
        QTest::newRow("title") << QByteArray("Stock list,,\n\n" + clean.toUtf8());
        QTest::newRow("empty rows") << with("14\n", "14\n,,\n\n");
        QTest::newRow("trailing columns") << with("_on\n", "_on,,\n").replace("14\n", "14,,\n");
        QTest::newRow("headers as people write them") << with("name,unit_price,sold_on", "NAME,Unit Price,SoldOn");
        QTest::newRow("German")
            << with(",", ";").replace('.', ',').replace("2025-03-14", "14.03.2025").replace("2025-04-03", "03.04.2025");
        QTest::newRow("American") << with("2025-03-14", "3/14/2025").replace("2025-04-03", "4/3/2025");
    }

    void everyFormGivesTheSameRecords()
    {
        QFETCH(const QByteArray, bytes);
        EXPECT_TEXT(
            convert(bytes),
            "item_1:\n  name: Café crème\n  unit_price: 1.5\n  sold_on: 2025-03-14\n\nitem_2:\n  name: |-\n    Two\n    lines\n  unit_price: 20.25\n  sold_on: 2025-04-03\n");
    }

    void whatIsAmbiguousNamesItsLineAndAnOption()
    {
        const auto isRefused = [&](const QByteArray& csv, const char* pattern) {
            return convert(csv).contains(QRegularExpression(QString::fromUtf8(pattern)));
        };
        QVERIFY(isRefused("name,sold_on\na,03/04/2025\n", "^2: .*--date-order"));
        EXPECT_CONTAINS(convert("name,sold_on\na,03/04/2025\n", {.reading = {.dateOrder = DateOrder::DayFirst}}),
                        "2025-04-03");
        QVERIFY(isRefused("name\nCaf\xE9\n", "^2: .*--encoding"));
        EXPECT_CONTAINS(convert("name\nCaf\xE9\n", {.reading = {.encoding = "windows-1252"}}), "Café");
        QVERIFY(isRefused("name,name\na,b\n", "^1: .*--repeated-header"));
        EXPECT_CONTAINS(
            convert("name,name\na,b\n", {.reading = {.repeatedHeader = SheetOptions::RepeatedHeader::Number}}),
            "name_2: b");
        QVERIFY(isRefused("listed,name\ntrue,a\nfalse,b,c\n", "^3: .*--long-rows"));
        EXPECT_CONTAINS(
            convert("listed,name\ntrue,a\nfalse,b,c\n", {.reading = {.longRows = SheetOptions::LongRows::Join}}),
            "name: b,c");
    }

    void labelsAndReferences()
    {
        EXPECT_TEXT(convert("name,shop_id\nCafé Noir,380982691\ncafe noir,5\n",
                            {.labelColumn = u"Name"_s, .linksByLabel = true}),
                    "cafe_noir:\n  name: Café Noir\n  shop: george\n\ncafe_noir_2:\n  name: cafe noir\n  shop_id: 5\n");
    }

    void emptyTextIsNoValueOfAnEnum()
    {
        TestProject demo;
        EXPECT_TEXT(convertCsv(u"bees.csv"_s, "\"name\",\"caste\"\n\"\",\"\"\n\"a\",\"\"\n", {},
                               demo.addDemo().evaluate().get())
                        .yaml,
                    "bee_1:\n  name: a\n");
    }

    void dataNeverBecomesCode()
    {
        const Conversion conversion = convertCsv(u"items.csv"_s, "a,b\n<%= 6 * 7 %>,$LABEL\n", {}, nullptr);
        TestProject project{{"items.yml", conversion.yaml.toUtf8()}};
        EXPECT_TEXT(project.cell("items/item_1/a"), "<%= 6 * 7 %>");
        EXPECT_TEXT(project.cell("items/item_1/b"), "$LABEL");
    }

    void upgradeKeepsRowsAndErb_data()
    {
        QTest::addColumn<QByteArray>("path");
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("CSV") << "items.csv"_ba
                             << "name,sold_on\n\"<%= 'a: b' %>\",<%= 2.days.ago.to_date %>\n007,\n"_ba;
        QTest::newRow("CSV with a loop")
            << "items.csv"_ba
            << "name,shop_id\n<% 3.times do |n| %>\nItem <%= n %>,<%= n %>\n<% end %>\n"_ba;
        QTest::newRow("single file") << "test/fixtures/items/first"_ba
                                     << "name => NO\nsold_on => 2025-03-13\n"_ba;
        QTest::newRow("name and data")
            << "items.yaml"_ba
            << "---\nname: first\ndata:\n  name: First\n  sold_on: <%= 2.days.ago.to_date %>\n"_ba;
    }

    void upgradeKeepsRowsAndErb()
    {
        QFETCH(const QByteArray, path);
        QFETCH(const QByteArray, text);
        const TestProject project{{"db/schema.rb", m_shop.read("db/schema.rb")}, {path, text}};
        const QString before = rowsOf(project);
        QCOMPARE(runCli({u"upgrade"_s, project.root()}).exitCode, 1);
        QCOMPARE(project.read(path), text);
        QCOMPARE(runCli({u"upgrade"_s, project.root(), u"--yes"_s}).exitCode, 0);
        QCOMPARE(project.read(path), "(missing)"_ba);
        QCOMPARE(project.read("items.yml").count("2.days.ago"), text.count("2.days.ago"));
        QCOMPARE(rowsOf(project), before);
    }

    void aMarkdownFenceIsNoRecord()
    {
        const Conversion fenced = convertCsv(u"bees.csv"_s, "```csv\nname,size\nAda,1\n```\n", {}, nullptr);
        EXPECT_TEXT(fenced.yaml, "bee_1:\n  name: Ada\n  size: 1\n");
    }

    void upgradeRefusesWhatWouldLoseRecords()
    {
        const auto isRefused = [](const TestProject& project) {
            const CliRun run = runCli({u"upgrade"_s, project.root(), u"--yes"_s});
            return run.exitCode == 1 && run.errors.contains(u"test/fixtures/items.");
        };
        const TestProject linked{{"items.yaml", "a: {name: A}\n"}};
        QVERIFY(QFile::link(u"items.yaml"_s, linked.path("items.yml")));
        QVERIFY(isRefused(linked));
        QCOMPARE(linked.read("items.yml"), "a: {name: A}\n"_ba);
        QVERIFY(isRefused(
            {{".fixtura.yml", "ignore: [items.yml]"}, {"items.yml", "mine: {}"}, {"items.csv", "name\nA\n"}}));
        QVERIFY(isRefused({{"db/schema.rb", m_shop.read("db/schema.rb")}, {"items.yaml", "a:\n  name: |\n    X"}}));
        const QByteArray oddName = "---\nname:\n  first\ndata:\n  title: A\n";
        const TestProject unreadable{{"apples.csv", "name\nA\n"}, {"items.yml", oddName}};
        QVERIFY(isRefused(unreadable));
        QCOMPARE(unreadable.read("items.yml"), oddName);
    }

    void dumpOverASetKeepsItsListsAndItsIds()
    {
        isolateUser();
        TestProject demo;
        demo.addDemo();
        demo.write("bees.yml", demo.read("bees.yml") + "old:\n  id: 42\n  name: Old\n  hive: north\n");
        QCOMPARE(runCli({u"load"_s, demo.root(), u"--create"_s, u"--yes"_s}).exitCode, 0);
        QCOMPARE(runCli({u"dump"_s, demo.root(), u"bees"_s, u"--yes"_s}).exitCode, 0);
        EXPECT_TEXT(demo.cell("bees/old/id") + demo.findings(), "42");
        QCOMPARE(demo.evaluate()->set(u"bees_flowers"_s)->rowCount(), 4);
    }

    void noFileIsOverwrittenUnasked()
    {
        const TestProject project{{"./in.csv", "a\n1\n"}, {"./out.yml", "mine"}};
        QCOMPARE(runCli({u"convert"_s, project.path("./in.csv"), u"--output"_s, project.path("./out.yml")}).exitCode,
                 1);
        QCOMPARE(project.read("./out.yml"), "mine"_ba);
    }

    void exportedCsvHasNoFormula()
    {
        const TestProject project{{"items.yml", "a: {id: 1, name: '=1+1', size: -5}\n"}};
        EXPECT_CONTAINS(runCli({u"show"_s, project.root(), u"items"_s, u"--format=csv"_s}).output, ",'=1+1,-5");
    }

    void randomTablesSurviveAndPsychAgrees()
    {
        QRandomGenerator random(6);
        const QByteArray schema = schemaRb("create_table(:items) { |t| t.text :a; t.text :b; t.integer :n }");
        for (int round = 0; round < 8; ++round) {
            const QChar separator = pickFrom(random, u",;\t"_s);
            QString csv = u"a,b,n\n"_s.replace(u',', separator);
            Value::List expected;
            for (int row = 0; row < 150; ++row) {
                const Value first = awkwardText(random);
                Value second;
                if (random.bounded(4) > 0)
                    second = awkwardText(random);
                else if (random.bounded(2) > 0)
                    second = u""_s;
                const Value::List cells{first, second, random.bounded(-9, 99)};
                csv += csvCell(cells[0], separator) + separator + csvCell(cells[1], separator) + separator +
                       cells[2].toString() + u'\n';
                expected.emplace_back(cells);
            }
            TestProject asCsv{{"db/schema.rb", schema},
                              {"items.csv", QString(csv).replace(u"<%"_s, u"<%%"_s).toUtf8()}};
            const Conversion conversion = convertCsv(u"items.csv"_s, csv.toUtf8(), {}, asCsv.evaluate().get());
            QVERIFY(!conversion.sheet.hasErrors());
            const TestProject asYaml{{"db/schema.rb", schema}, {"items.yml", conversion.yaml.toUtf8()}};
            QCOMPARE(rowsOf(asYaml).split(u'\n'), rowsOf(asCsv).split(u'\n'));

            QProcess ruby;
            ruby.start(
                u"ruby"_s,
                {u"-Ku"_s, u"-ryaml"_s, u"-rerb"_s, u"-rjson"_s, u"-e"_s,
                 u"print YAML.unsafe_load(ERB.new(File.read(ARGV[0])).result).values.map { _1.values_at('a', 'b', 'n') }.to_json"_s,
                 asYaml.path("items.yml")});
            QVERIFY(ruby.waitForFinished());
            const auto psych = parseJson(ruby.readAllStandardOutput());
            QVERIFY2(bool(psych), ruby.readAllStandardError().constData());
            QCOMPARE(psych->items().size(), expected.size());
            for (size_t row = 0; row < expected.size(); ++row)
                QCOMPARE(toJson(psych->items()[row]), toJson(expected[row]));
        }
    }
};

QTEST_GUILESS_MAIN(Convert)
#if __has_include("tst_convert.moc")
#include "tst_convert.moc"
#endif
