#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

/// ERB gives the values of the app's Ruby and Rails, whichever the sandbox has. The expected ones are from those
/// versions' manuals and source.
class Versions : public QObject
{
    Q_OBJECT

private slots:
    void aValueFollowsTheAppsVersions_data()
    {
        QTest::addColumn<QByteArray>("ruby");
        QTest::addColumn<QByteArray>("rails");
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<QString>("printed");
        const auto row = [](const char* ruby, const char* rails, const char* code, const char* printed) {
            QTest::addRow("%s %s %s", ruby, rails, code)
                << QByteArray(ruby) << QByteArray(rails) << QByteArray(code) << QString::fromUtf8(printed);
        };
        row("3.3.6", "7.2.2", "{a: 1, 'b' => [{c: nil}]}", R"({:a=>1, "b"=>[{:c=>nil}]})");
        row("3.4.1", "7.2.2", "{a: 1, 'b' => [{c?: nil}], 'd e': 2}", R"({a: 1, "b" => [{c?: nil}], "d e": 2})");
        row("3.4.1", "7.2.2", "[1, 2].map { it * 2 }.fetch_values(1)", "[4]");
        row("3.4.1", "7.2.2", "RUBY_VERSION", "3.4.1");
        row("4.0.0", "8.1.0", "Set[1, 2]", "Set[1, 2]");
        row("3.2.0", "7.2.2", "Data.define(:a, :b).new(1, 2).with(b: 3)", "#<data a=1, b=3>");
        row("3.2.0", "7.2.2", "Struct.new(:a, :b).new(b: 1).to_a", "[nil, 1]");
        row("3.2.0", "7.2.2", "Time.new('2024-12-25 01:02:03 +09:00').utc", "2024-12-24 16:02:03 UTC");
        row("3.2.0", "7.2.2", "7.ceildiv(2)", "4");
        row("3.3.0", "7.2.2", "[1...1, 5..1, 2.., ...0, ..0].map { _1.overlap?(0..2) }",
            "[false, false, true, false, true]");
        row("3.1.0", "7.2.2", "[5, 1.5, BigDecimal('1.5'), 1..2].map(&:to_fs).join(' ')", "5 1.5 1.5 1..2");
        row("3.4.1", "7.2.2", "(it = 5) && [1, 2].map { it + 1 }", "[6, 6]");
        row("3.4.1", "7.2.2", "[1].map { |it| 2.times.map { it } }", "[[1, 1]]");
        row("3.1.0", "7.2.2", "($g = 4) && \"#$g\"", "4");
        row("3.1.0", "7.2.2", "begin; raise 'x'; rescue => $e; $e.message; end", "x");
        row("3.1.0", "7.2.2", "require('csv').then { [1, 2].to_csv.parse_csv }", R"(["1", "2"])");
        row("3.3.0", "7.2.2", "SecureRandom.uuid_v7[13, 2]", "-7");
        row("2.7.8", "6.1.7", "File.exists?('Gemfile.lock')", "true");
        row("2.7.8", "6.1.7", "YAML.load(%(a: &x 1\\nb: *x))['b']", "1");
        row("3.0.0", "6.1.7", "[Time.current.to_s(:db), 1234.to_s(:delimited)].join(' ')", "2025-03-15 12:00:00 1,234");
        row("3.0.0", "6.1.7", "(Date::DATE_FORMATS[:default] = '%d.%m.%Y') && Date.current", "15.03.2025");
        row("3.1.0", "7.1.0", "(Date::DATE_FORMATS[:default] = '%d.%m.%Y') && Date.current", "2025-03-15");
        row("3.1.0", "7.1.0", "(Time::DATE_FORMATS[:default] = '%Y') && [Time.current, Time.current.to_fs].join(' ')",
            "2025-03-15 12:00:00 UTC 2025");
        row("3.1.0", "7.1.0",
            "[1234.5.to_fs(:currency), Date.current.quarter, [3].sole, 'Ab'.downcase_first].join(' ')",
            "$1,234.50 1 3 ab");
        row("3.1.0", "7.1.0", "Digest::UUID.uuid_v5('6ba7b810-9dad-11d1-80b4-00c04fd430c8', 'www.example.com')",
            "2ed6657d-e927-568b-95e1-2665a8aea6a2");
        row("3.3.0", "7.2.2", "Time.current.inspect", "Sat, 15 Mar 2025 12:00:00.000000000 UTC +00:00");
        row("3.3.0", "8.0.2", "Time.current.inspect", "2025-03-15 12:00:00.000000000 UTC +00:00");
        row("3.3.0", "8.0.2", "'élan_vital'.titleize", "élan Vital");
        row("3.3.0", "8.1.3", "'élan_vital'.titleize", "Élan Vital");
    }

    void aValueFollowsTheAppsVersions()
    {
        QFETCH(QByteArray, ruby);
        QFETCH(QByteArray, rails);
        QFETCH(QByteArray, code);
        QFETCH(QString, printed);
        TestProject project{{"./.ruby-version", "ruby-" + ruby + '\n'},
                            {"./Gemfile.lock", "GEM\n  specs:\n    activerecord (" + rails + ")\n"},
                            {"bees.yml", "a:\n  x: |-\n    <%= " + code + " %>\n"}};
        QCOMPARE(project.cell("bees/a/x") + project.findings(), printed);
    }

    void rubysVersionIsFoundWhereToolsKeepIt_data()
    {
        QTest::addColumn<QByteArray>("path");
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* path, const char* text) {
            QTest::newRow(path) << QByteArray(path) << QByteArray(text);
        };
        row("./.ruby-version", "3.4.2\r\n");
        row("./.tool-versions", "nodejs 22.1.0\nruby 3.4.2\n");
        row("./mise.toml", "[tools]\nnode = \"2.1\"\nruby = \"3.4.2\"\n");
        row("./Gemfile.lock",
            "GEM\n  specs:\n    ruby-vips (2.2.1)\n\nRUBY VERSION\n   ruby 3.4.2p28\n\nBUNDLED WITH\n   2.6.2\n");
        row("./Gemfile", "gem 'pg'\nruby '~> 3.4.2'\n");
    }

    void rubysVersionIsFoundWhereToolsKeepIt()
    {
        QFETCH(QByteArray, path);
        QFETCH(QByteArray, text);
        TestProject project{{path, text}, {"bees.yml", "a: {x: '<%= RUBY_VERSION %>'}"}};
        EXPECT_TEXT(project.cell("bees/a/x"), "3.4.2");
    }
};

QTEST_GUILESS_MAIN(Versions)
#if __has_include("tst_versions.moc")
#include "tst_versions.moc"
#endif
