#include "core/code/unused.h"
#include "core/ide/queries.h"
#include "core/renaming/rename.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

/// Labels in the code of tests.
class LabelsInCode : public QObject
{
    Q_OBJECT

    static TestProject hives(const QByteArray& test)
    {
        return {
            {"db/schema.rb",
             schemaRb(
                 "create_table('hives')\ncreate_table('old_hives')\ncreate_table('bees') { |t| t.bigint 'hive_id' }")},
            {"app/models/hive.rb", "class Hive < ActiveRecord::Base; end"},
            {"app/models/bee.rb", "class Bee < ActiveRecord::Base\n  belongs_to :hive\nend"},
            {"test/fixtures/old/hives.yml", "_fixture: {model_class: Hive}\nstraw: {}\n"},
            {"hives.yml", "north: {}\nsouth: {}\nhive_1: {}\n"},
            {"bees.yml", "DEFAULTS: &D\n  hive: north\nscout:\n  <<: *D\n  hive: south\n"},
            {"test/test_helper.rb", "def visit(hive)\n  hive = hives(hive) unless hive.is_a?(Hive)\nend\n"
                                    "def tour(bee, at: :north)\n  visit(at)\nend\n"
                                    "def maybe(hive)\n  return if hive == :none\n  hives(hive)\nend\n"},
            {"test/hive_test.rb", test}};
    }

    static SnapshotPtr preview(const TestProject& project)
    {
        return Project(project.root()).evaluate({}, Project::Rescan::Yes, Project::Purpose::Preview);
    }

private slots:
    void init() { isolateUser(); }

    void aMissingLabelIsFound_data()
    {
        QTest::addColumn<bool>("isFound");
        for (const char* code : {"hives(:gone)",
                                 "hives 'gone'",
                                 "self.hives(:\"gone\")",
                                 "hives(:north,\n  :gone)",
                                 "hives(*%i[north gone])",
                                 "hives(odd ? :north : :gone)",
                                 "fixture(:hives, :gone)",
                                 "old_hives(:gone)",
                                 "x = <<~A\n  #{hives(:gone)}\nA\n",
                                 "puts '🐝é', \"#{hives(:gone)}\"",
                                 "visit :gone",
                                 "class HiveTest < Base\n  def test_x = hives(:gone)\nend",
                                 "tour :scout, at: :gone",
                                 "def own(hive = :gone) = hives(hive)",
                                 "def own(x)\n  visit x or fail\nend\nown :gone",
                                 "hives(x || :gone)",
                                 "hives( # it's this\n  :gone)",
                                 "tour :scout,\n  :at => :gone",
                                 "tour(bees(:scout), at:\n  :gone)",
                                 "a = [1..hives(:gone)]",
                                 "hives((:gone))",
                                 "visit :gone if x",
                                 "tour(:scout, # a note\n  at: :gone)",
                                 "tour :scout,\n  # a note\n  at: :gone",
                                 "hives(/a, b/, :gone)",
                                 "tour bee\n  .name, at: :gone",
                                 "tour :scout, :at =>\n  :gone",
                                 "def own(x) = hives(x&.to_sym)\nown :gone",
                                 "def own(on: Time.utc(2020),\n  hive: :gone)\n  hives(hive)\nend",
                                 "x = <<~A\n  # #{hives :gone}\nA\n",
                                 "it('x') { expect(hives(:gone)).to be }"})
            QTest::newRow(code) << true;
        for (const char* code :
             {"# hives(:gone)", "'hives(:gone)'", "bee.hives(:gone)", "hives(:north, :reload)", "hives(\"gone_#{n}\")",
              "maybe :gone", "visit 'gone'", "tour :gone", "get('x') do\n  hives 'gone'\n  run\nend",
              "assert_raises(StandardError) { hives(:gone) }", "def hives(kind) = 1\nhives(:gone)",
              "let(:hives) { [] }\nhives(:gone)", "ActiveRecord::FixtureSet.identify(:gone)",
              "def pick(n)\n  return n if n.is_a?(String)\n  hives(n)\nend\npick 'gone'",
              "def pick(n)\n  return if n.in?([:gone])\n  hives(n)\nend\npick :gone",
              "def pick(n)\n  n += '_1'\n  hives(n)\nend\npick 'gone'",
              "class Client\n  def get(n) = hives(n)\nend\nget 'gone'", "Class.new(Thing) { hives(:gone) }"})
            QTest::newRow(code) << false;
    }

    void aMissingLabelIsFound()
    {
        QFETCH(const bool, isFound);
        const TestProject project = hives(QTest::currentDataTag() + QByteArray("\n"));
        for (const Project::Purpose purpose : {Project::Purpose::Preview, Project::Purpose::Check}) {
            QStringList marked;
            const SnapshotPtr snapshot = Project(project.root()).evaluate({}, Project::Rescan::Yes, purpose);
            for (const Finding& finding : snapshot->findings) {
                if (finding.rule == Rule::UnknownLabel)
                    marked.append(finding.source->at(finding.span).toString());
            }
            EXPECT_TEXT(marked.join(u' '), isFound ? "gone" : "");
        }
    }

    void aLabelIsNotTakenForItsStartInAscii()
    {
        const TestProject project = hives("hives(:northé)\n");
        EXPECT_CONTAINS(runCli({u"check"_s, project.root()}).output, "No record in hives is labelled \"northé\"");
    }

    void aCheckDoesNotParseASoundTestCase()
    {
        const TestProject project =
            hives("test 'a bee is here' do\n  assert_equal @hives, bees(:scout).apiary.hives\nend\n");
        const SnapshotPtr snapshot =
            Project(project.root()).evaluate({}, Project::Rescan::Yes, Project::Purpose::Check);
        QVERIFY(snapshot->tests->file(u"test/hive_test.rb"_s)->calls.isEmpty());
        QVERIFY(!snapshot->tests->file(u"test/test_helper.rb"_s)->methods.isEmpty());
    }

    void aRenameFollowsHelpersAndListsTheRest()
    {
        const TestProject project = hives("visit :north\nbees(:north)\nLIST = [:north]\nhives(\"nor#{x}\")\n");
        const auto renaming = renameLabel(*preview(project), u"hives"_s, u"north"_s, u"polar"_s);
        REQUIRE(renaming);
        EXPECT_TEXT(renaming->edits.files().keys().join(u' '),
                    "test/fixtures/bees.yml test/fixtures/hives.yml test/hive_test.rb test/test_helper.rb");
        const auto textOf = [&](const QString& path) { return renaming->edits.files().value(path).applied()->text(); };
        EXPECT_TEXT(textOf(u"test/hive_test.rb"_s),
                    "visit :polar\nbees(:north)\nLIST = [:north]\nhives(\"nor#{x}\")\n");
        EXPECT_CONTAINS(textOf(u"test/test_helper.rb"_s), "at: :polar");
        EXPECT_CONTAINS(textOf(u"test/fixtures/bees.yml"_s), "&D\n  hive: polar\n");
        QStringList places;
        for (const QString& warning : renaming->warnings.filter(u"hive_test.rb"_s))
            places.append(warning.section(u':', 1, 1));
        places.sort();
        EXPECT_TEXT(places.join(u' '), "3 4");
    }

    void aRenameLeavesNoReferenceUnseen()
    {
        const TestProject project = hives("");
        project.write(
            "bees.yml",
            "a: {hive: north}\nb:\n  note: &n north\n  hive: *n\nc:\n<% if false %>\n  hive: north\n<% end %>\n  id: 1\n");
        const auto renaming = renameLabel(*preview(project), u"hives"_s, u"north"_s, u"polar"_s);
        REQUIRE(renaming);
        EXPECT_CONTAINS(renaming->edits.files().value(u"test/fixtures/bees.yml"_s).applied()->text(),
                        "&n north\n  hive: polar\n");
        EXPECT_CONTAINS(renaming->warnings.filter(u"bees.yml"_s).join(u' '), "bees.yml:7");
        QCOMPARE(renaming->warnings.filter(u"bees.yml"_s).size(), 1);
    }

    void aSymbolIsRenamedThoughItsHelperHasANamesake()
    {
        const TestProject project = hives("visit :north\nvisit 'north'\nvisit :gone\n");
        project.write("test/system_helper.rb", "def visit(path) = get(path)\n");
        const SnapshotPtr snapshot = preview(project);
        QCOMPARE(std::ranges::count(snapshot->findings, Rule::UnknownLabel, &Finding::rule), 0);
        const auto renaming = renameLabel(*snapshot, u"hives"_s, u"north"_s, u"polar"_s);
        REQUIRE(renaming);
        EXPECT_TEXT(renaming->edits.files().value(u"test/hive_test.rb"_s).applied()->text(),
                    "visit :polar\nvisit 'north'\nvisit :gone\n");
    }

    void aRenameLeavesAnotherIdentify()
    {
        const TestProject project = hives("Analytics.identify('north')\nActiveRecord::FixtureSet.identify('north')\n");
        const auto renaming = renameLabel(*preview(project), u"hives"_s, u"north"_s, u"polar"_s);
        REQUIRE(renaming);
        EXPECT_TEXT(renaming->edits.files().value(u"test/hive_test.rb"_s).applied()->text(),
                    "Analytics.identify('north')\nActiveRecord::FixtureSet.identify('polar')\n");
    }

    void unusedRecordsAreThoseThatNothingReaches()
    {
        const auto unusedWith = [](const char* test) {
            const SnapshotPtr snapshot = preview(hives(test));
            QStringList labels;
            for (const RowRef record : unusedRecords(*snapshot, *snapshot->tests))
                labels.append(record.label());
            return labels.join(u' ');
        };
        EXPECT_TEXT(unusedWith(""), "scout south hive_1 straw");
        EXPECT_TEXT(unusedWith("bees(:scout)\nhives(\"hive_#{n}\")"), "straw");
        EXPECT_TEXT(unusedWith("%w[straw].each { |label| old_hives(label) }"), "scout south hive_1");
    }

    void onlyAChangedFileIsReadAgain()
    {
        const TestProject files = hives("hives(:north)\n");
        Project project(files.root());
        const SnapshotPtr before = project.evaluate({}, Project::Rescan::Yes, Project::Purpose::Preview);
        files.write("test/hive_test.rb", "hives(:nroth)\n");
        const SnapshotPtr after = project.evaluate({}, Project::Rescan::Yes, Project::Purpose::Preview);
        QCOMPARE(after->tests->file(u"test/test_helper.rb"_s), before->tests->file(u"test/test_helper.rb"_s));
        EXPECT_TEXT(after->findings.last().fixes.first().text, "north");
    }

    void aHelpersArgumentIsCompleted()
    {
        const QString code = u"visit :so"_s;
        const SnapshotPtr snapshot = preview(hives(code.toUtf8()));
        const Completions completions =
            completionsAt(*snapshot, SourceFile(u"test/hive_test.rb"_s, code), int(code.size()));
        EXPECT_TEXT(completions.words.join(u' '), "north south hive_1");
        QCOMPARE(completions.typed, 2);
    }
};

QTEST_GUILESS_MAIN(LabelsInCode)
#if __has_include("tst_test_code.moc")
#include "tst_test_code.moc"
#endif
