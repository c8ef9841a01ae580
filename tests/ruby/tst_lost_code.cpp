#include "core/base/identify.h"
#include "core/ruby/translation.h"
#include "tests/support/test_project.h"

#include <QRandomGenerator>
#include <QThread>

using namespace fixtura;
using namespace fixtura::test;

/// What becomes of an app's rows where the sandbox cannot run all of its code.
class LostCode : public QObject
{
    Q_OBJECT

    /// Kilns and pots, with this body for Pot.
    static void addPottery(const TestProject& project, const QByteArray& body, const QByteArray& pots)
    {
        project.write("db/schema.rb",
                      schemaRb("create_table('kilns')\ncreate_table('glazes')\n"
                               "create_table('pots') { |t| t.string 'stage', 'name', 'owner_type'\n"
                               "t.integer 'size', 'kiln_id', 'owner_id' }\n"
                               "create_table('glazes_pots', id: false) { |t| t.integer 'glaze_id', 'pot_id' }"));
        project.write("app/models/kiln.rb", "class Kiln < ActiveRecord::Base\nend\n");
        project.write("app/models/glaze.rb", "class Glaze < ActiveRecord::Base\nend\n");
        project.write("app/models/pot.rb", "class Pot < ActiveRecord::Base\n" + body + "\nend\n");
        project.write("kilns.yml", "brick: {}\n");
        project.write("glazes.yml", "celadon: {}\n");
        project.write("pots.yml", pots);
    }

    static Certainty certaintyOf(TestProject& project, QStringView column)
    {
        const SetPtr pots = project.evaluate()->set(u"pots"_s);
        return pots->cell(0, pots->columnIndex(column)).certainty;
    }

private slots:
    void oneListOfAModelIsNotAnother()
    {
        TestProject project;
        addPottery(project, "bcrypt_columns << 'size'", "jug:\n  name: '<%= Pot.ignored_columns.size %>'\n");
        EXPECT_TEXT(project.cell("pots/jug/name"), "0");
    }

    void aLostStatementLosesOnlyItself_data()
    {
        QTest::addColumn<QByteArray>("body");
        const auto row = [](const char* name, QByteArray body) {
            QTest::newRow(name) << body.replace("ENUM", "enum :stage, {fired: 'F'}");
        };
        row("one line", "gem_macro; ENUM");
        row("branch", "if Rails.env.test?\n gem_macro\n ENUM\nend");
        row("case", "case 1\nwhen 1 then gem_macro; ENUM\nend");
        row("loop", "[1, 2].each { |n| Missing.call(n); ENUM if n == 2 }");
        row("while", "n = 0\nwhile n < 2\n n += 1\n gem_macro\n ENUM\nend");
        row("macro", "def self.fire\n gem_macro\n ENUM\nend\nfire");
        row("macro in a singleton class", "class << self\n def fire\n gem_macro\n ENUM\n end\nend\nfire");
        row("with_options", "with_options(prefix: true) do\n gem_macro\n enum :stage, {fired: 'F'}\nend");
        row("string for class_eval", "class_eval <<~RUBY, __FILE__, __LINE__\n gem_macro\n ENUM\nRUBY");
        row("module among others",
            "module Fired\n def self.included(model) = model.ENUM\nend\ninclude Missing,\n Fired");
        row("heredoc", "gem_macro <<~SQL, 1\n end\nSQL\nENUM");
        row("heredoc of a scope", "scope :a, -> { where(<<~SQL) }\n end (\nSQL\nENUM");
        row("chain", "gem_macro\n # why\n .and_more\nENUM");
        row("pattern matching", "case 1\nin Integer then 2\nend\nENUM");
        row("syntax that Ruby refuses", "def self.strict(a)\n A = 1\nend\nENUM");
        row("a test for the file's own method", "class_attribute :rules unless respond_to?(:rules)\nENUM unless rules");
        row("visibility and aliases", "def a = 1\nprivate :a\nalias b a\nalias_method :c, :save\nENUM");
        row("unnamed arguments", "def self.pass(*, **) = enum(*, **)\npass :stage, fired: 'F'");
        row("endless method without parentheses", "def self.fire = ENUM # why\ngem_macro\nfire");
        row("it", "%i[stage].each { enum it, {fired: 'F'} }");
        row("defined?", "ENUM if defined?(Kiln) && !defined?(Missing) && !defined?(@never)");
        row("comment block", "=begin\nend\n=end\nENUM");
        row("the app's own rescue", "begin\n Integer('x')\n raise 'not reached'\nrescue ArgumentError\n ENUM\nend");
        row("a loop that lost its way out", "todo = [1]\nuntil todo.empty?\n Missing.call(todo)\nend\nENUM");
        row("a return that is not taken", "def self.fire\n return if 1 > 2\n gem_macro\n ENUM\nend\nfire");
    }

    void aLostStatementLosesOnlyItself()
    {
        QFETCH(QByteArray, body);
        TestProject project;
        addPottery(project, body, "jug: {stage: fired}\n");
        EXPECT_TEXT(project.findings(), "");
        EXPECT_TEXT(project.cell("pots/jug/stage"), "F");
        QCOMPARE(certaintyOf(project, u"stage"), Certainty::Known);
    }

    void anEnumThatRestsOnLostCodeIsUnknown_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::newRow("values") << QByteArray("enum :stage, Missing::STAGES");
        QTest::newRow("condition") << QByteArray("enum :stage, {fired: 'F'} if Missing.on?");
        QTest::newRow("unset setting") << QByteArray("enum :stage, {fired: 'F'} if Rails.configuration.x.fires");
        QTest::newRow("constant") << QByteArray("STAGES = {}\nSTAGES.merge!(Missing.stages)\nenum :stage, STAGES");
        QTest::newRow("variable") << QByteArray("all = {}\nMissing.each { |k| all[k] = 1 }\nenum :stage, all");
        QTest::newRow("result") << QByteArray("def self.all\n Missing.warm_up\n {fired: 'X'}\nend\nenum :stage, all");
        QTest::newRow("rescue") << QByteArray("enum :stage, (Missing.stages rescue {fired: 'X'})");
        QTest::newRow("rescue of a missing method") << QByteArray("enum :stage, (gem_stages rescue {fired: 'X'})");
        QTest::newRow("clause of rescue")
            << QByteArray("def self.all\n gem_stages\nrescue Exception\n {fired: 'X'}\nend\nenum :stage, all");
        QTest::newRow("respond_to?") << QByteArray("enum :stage, {fired: 'F'} if respond_to?(:gem_macro)");
        QTest::newRow("return") << QByteArray("def self.fire\n return if Missing.off?\n enum :stage, [:a]\nend\nfire");
        QTest::newRow("block of a gem") << QByteArray("gem_macro do\n enum :stage, {fired: 'F'}\nend");
    }

    void anEnumThatRestsOnLostCodeIsUnknown()
    {
        QFETCH(QByteArray, body);
        TestProject project;
        addPottery(project, body, "jug:\n  stage: fired\nurn:\n  stage: fired\n");
        EXPECT_TEXT(project.findings(), "error needs-app pots.yml:2");
        EXPECT_CONTAINS(project.messages(), " at app/models/pot.rb:");
        QCOMPARE(certaintyOf(project, u"stage"), Certainty::Unknown);

        project.write("pots.yml", "jug: {name: Jug}\n");
        EXPECT_TEXT(project.findings(), "");
    }

    void anUnknownMacroMayHaveMadeAnEnum()
    {
        TestProject project;
        addPottery(project, "gem_macro :name\ncoded :stage, fired: 'F'",
                   "jug:\n  size: large\n  stage: fired\n  name: Jug\n");
        EXPECT_TEXT(project.findings(), "warning needs-app pots.yml:2\nwarning needs-app pots.yml:3");
        QCOMPARE(certaintyOf(project, u"name"), Certainty::Known);
    }

    void associationsAreInferredOnlyWhereCodeIsMissing()
    {
        TestProject project;
        addPottery(project, "gem_macro", "jug:\n  kiln: brick\n  owner: brick (Kiln)\n  glazes: celadon\n");
        EXPECT_TEXT(project.findings(), "");
        EXPECT_CONTAINS(project.messages(), "kiln is taken for an association");
        EXPECT_TEXT(project.cell("pots/jug/kiln_id") + project.cell("pots/jug/owner_type"), "928041788Kiln");
        QCOMPARE(certaintyOf(project, u"kiln_id"), Certainty::Inferred);
        QCOMPARE(project.evaluate()->setsOfTable(u"glazes_pots"_s).at(0)->rowCount(), 1);

        project.write("pots.yml", "jug:\n  kiln: brikc\n  nmae: Jug\n  maker: brick\n");
        EXPECT_TEXT(project.findings(), "error unknown-column pots.yml:3\nerror needs-app pots.yml:4");
        addPottery(project, "validates :name, presence: Missing::RULE", "jug:\n  kiln: brick\n");
        EXPECT_TEXT(project.findings(), "error unknown-column pots.yml:2");
    }

    void whatTheSandboxLacksIsNotPassedOver_data()
    {
        QTest::addColumn<QByteArray>("code");
        for (const char* code :
             {"Pot.try(:human_attribute_name, :name)", "Pot.model_name.human", "Pot.respond_to?(:find_sole_by)",
              "Pot.method_defined?(:name)", "defined?(Pot.find_sole_by)", "(Pot.count rescue 0)",
              "begin; Pot.select(:id); rescue; 0; end", "Rails.respond_to?(:logger)", "I18n.t('errors.of_a_gem')",
              "Pot.new.to_json"})
            QTest::newRow(code) << QByteArray(code);
    }

    void whatTheSandboxLacksIsNotPassedOver()
    {
        QFETCH(QByteArray, code);
        TestProject project;
        addPottery(project, "", "jug:\n  name: <%= " + code + " %>\n");
        EXPECT_TEXT(project.findings(), "error needs-app pots.yml:2");
    }

    void aPatchOfIdsThatCannotRunIsReported()
    {
        TestProject project{
            {"test/test_helper.rb", "def (ActiveRecord::FixtureSet).identify(label, *) = SomeGem.id_of(label)\n"}};
        addPottery(project, "", "jug:\n  size: <%= ActiveRecord::FixtureSet.identify(:brick) %>\n");
        EXPECT_TEXT(project.findings(), "warning needs-app test_helper.rb:1");
        EXPECT_TEXT(project.cell("pots/jug/size"), "928041788");
        QCOMPARE(certaintyOf(project, u"id"), Certainty::Unknown);
    }

    void codeThatTheParserCannotReadIsReported()
    {
        TestProject project;
        addPottery(project, "def self.fire = enum :stage,\n {fired: 'F'}\ngem_macro\nfire", "jug: {stage: fired}\n");
        EXPECT_TEXT(project.findings(), "warning needs-app pot.rb:2");
    }

    void aLostTableNameIsNeverTakenForTheUsualOne()
    {
        TestProject project;
        addPottery(project, "self.table_name = Missing.table", "jug: {}\n");
        EXPECT_TEXT(project.findings(), "error needs-app pots.yml:1");
        project.write("db/schema.rb",
                      schemaRb("create_table('kilns')\ncreate_table('glazes')\ncreate_table('clay_pots')"));
        EXPECT_TEXT(project.findings(), "");
        EXPECT_TEXT(explainModel(*project.evaluate()->set(u"pots"_s)),
                    "Model Pot. Table clay_pots, inferred from the schema.");
    }

    void aLostSettingIsNamedAtItsLine()
    {
        TestProject project;
        addPottery(project, "self.primary_key = Missing.key", "jug:\n  name: <%= Time.zone.now %>\n");
        project.write("config/application.rb",
                      "class App < Rails::Application\n  config.time_zone = Missing.zone\nend\n");
        EXPECT_TEXT(project.findings(), "warning needs-app pot.rb:2\nwarning needs-app application.rb:2");
        QCOMPARE(certaintyOf(project, u"id"), Certainty::Unknown);
        QCOMPARE(certaintyOf(project, u"name"), Certainty::Unknown);
    }

    void modelsOfGemsAreInferred()
    {
        TestProject project{
            {"./Gemfile.lock", "GEM\n  specs:\n    bell_tower (1.0)\n"},
            {"db/schema.rb", schemaRb("create_table('bell_tower_events') { |t| t.string 'type' }\n"
                                      "create_table('peals') { |t| t.integer 'event_id'; t.timestamps }")},
            {"app/models/alarm.rb", "class Alarm < BellTower::Event\nend\n"},
            {"alarms.yml", "fire: {type: Alarm}\n"},
            {"test/fixtures/bell_tower/peals.yml", "first: {event: fire}\n"}};
        EXPECT_TEXT(project.findings(), "");
        EXPECT_TEXT(project.evaluate()->set(u"alarms"_s)->tableName, "bell_tower_events");
        QCOMPARE(project.cell("alarms/fire/id"), QString::number(identify(u"fire")));
        EXPECT_TEXT(project.evaluate()->set(u"bell_tower/peals"_s)->tableName, "peals");
    }

    void whatWasLostIsNoEmptyCell_data()
    {
        QTest::addColumn<QByteArray>("tag");
        for (const char* tag : {"$never", "$lost", "Pot::LOST", "Pot.kept", "Pot.sum", "Pot.option", "Pot.global"})
            QTest::newRow(tag) << QByteArray(tag);
    }

    void whatWasLostIsNoEmptyCell()
    {
        QFETCH(QByteArray, tag);
        TestProject project;
        addPottery(project,
                   "$lost = LOST = Missing.value\n@kept = Missing.value\ndef self.kept = @kept\n"
                   "def self.sum\n Missing.warm_up\n 1\nend\ndef self.global = $never\n"
                   "class_attribute :option, default: 1\nself.option = Missing.value",
                   "jug:\n  name: <%= " + tag + " %>\n");
        EXPECT_TEXT(project.findings(), "error needs-app pots.yml:2");
    }

    void aFileThatNeverEndsIsLostAlone()
    {
        TestProject project{{".fixtura.yml", "limits: {erb_seconds: 1}"}, {"config/initializers/spin.rb", "loop {}\n"}};
        addPottery(project, "enum :stage, {fired: 'F'}", "jug: {stage: fired}\n");
        EXPECT_TEXT(project.findings(), "warning needs-app spin.rb:1");
        EXPECT_TEXT(project.cell("pots/jug/stage"), "F");
    }

    void waitingIsNoPartOfTheTimeLimit()
    {
        const auto slowHost = [](const Value& /*question*/) {
            QThread::msleep(1300);
            return Result<Value>(u"late"_s);
        };
        const TestProject project;
        const SandboxHost host(project.root(), {});
        RubyProcess ruby({.root = project.root(),
                          .limits = {.erbSeconds = 1},
                          .host = slowHost,
                          .access = host.access(),
                          .isTrusted = true});
        QVERIFY(ruby.setUp(startRequest(project.root(), {}, u"test"_s)));
        const auto reply = ruby.call(Value::Map{{u"do"_s, u"render"_s},
                                                {u"code"_s, u"__val(0, ENV['SLOW'])"_s},
                                                {u"file"_s, u"a.yml"_s},
                                                {u"most_bytes"_s, 100}});
        QVERIFY(reply);
        EXPECT_TEXT((*reply)[u"output"].toString(), R"([0,"late"])");
    }

    void oneCauseIsOneFinding()
    {
        QByteArray typed;
        for (int record = 0; record < 50; ++record)
            typed += "p" + QByteArray::number(record) + ":\n  colour: red\n  name: <%= Missing.name %>\n";
        TestProject project;
        addPottery(project, "belongs_to :kiln",
                   typed + "<% 500.times do |n| %>\nq<%= n %>:\n  kiln: k<%= n %>\n<% end %>\n");
        EXPECT_TEXT(project.findings(),
                    "error unknown-column pots.yml:2\nerror needs-app pots.yml:3\nwarning bad-reference pots.yml:153");
        project.write("pots.yml", "<% 500.times do |n| %>\nq<%= n %>:\n  kiln: k<%= n %>\n<% end %>\n");
        EXPECT_TEXT(project.findings(), "warning bad-reference pots.yml:3");
    }

    void translationKeepsEveryLine()
    {
        const QByteArrayList pieces = {
            "class A < B\n", "end\n",    "def a(*)\n",  "if a\n",      "return\n",    "x = y\n", "# c\n",
            "a <<~T\n",      "T\n",      "scope :a,\n", "-> { it }\n", "defined?(\n", ")\n",     "A::\n",
            "B\n",           "case a\n", "in b\n",      "a do\n",      "=begin\n",    "=end\n",  "$a\n"};
        QRandomGenerator random(12);
        for (int round = 0; round < 2000; ++round) {
            QByteArray source;
            for (int count = random.bounded(12); count > 0; --count)
                source += pieces[random.bounded(pieces.size())];
            QVERIFY2(ruby::translate(source).code.count('\n') == source.count('\n'), source.constData());
        }
    }
};

QTEST_GUILESS_MAIN(LostCode)
#if __has_include("tst_lost_code.moc")
#include "tst_lost_code.moc"
#endif
