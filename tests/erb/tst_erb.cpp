#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

class Erb : public QObject
{
    Q_OBJECT

private slots:
    void aFailingTagCostsOnlyItsCell()
    {
        TestProject project{{"bees.yml", "a:\n  x: <%= Faker::Name.name %>\n  y: <%= 1 + 1 %>\nb:\n  x: <%= nope %>\n"},
                            {"hives.yml", "h: {n: <%= 3 %>}"}};
        EXPECT_TEXT(project.findings(), "error needs-app bees.yml:2\nerror erb bees.yml:5");
        EXPECT_CONTAINS(project.messages(), "<%= Faker::Name.name %>");
        EXPECT_TEXT(project.cell("bees/a/y"), "2");
        EXPECT_TEXT(project.cell("hives/h/n"), "3");
        QCOMPARE(project.evaluate()->set(u"bees"_s)->cell(0, 1).origin, Origin::Unknown);
    }

    void errorsNameTheLineInsideATag()
    {
        TestProject project{{"as.yml", "a: {}\n<%\n  x = 1\n  x.nope\n%>\n"},
                            {"bs.yml", "a: {}\n\n<% if true %>\n<% 1 +* 2 %>\n<% end %>\n"},
                            {"cs.yml", "a:\n  b: <%= 1\n"}};
        EXPECT_TEXT(project.findings(), "error erb as.yml:4\nerror erb bs.yml:4\nwarning erb cs.yml:2");
    }

    void queriesNeedTheApp()
    {
        TestProject project{{"app/models/bee.rb", "class Bee < ActiveRecord::Base\nend\n"},
                            {"bees.yml", "a:\n  n: <%= Bee.count %>\n  r: <%= Rails.application.credentials.key %>\n"}};
        EXPECT_TEXT(project.findings(), "error needs-app bees.yml:2\nerror needs-app bees.yml:3");
    }

    void aFileCanHaveVeryManyTags()
    {
        QByteArray yaml = "<% base = 5 %>\n";
        for (int record = 0; record < 35'000; ++record)
            yaml += "r" + QByteArray::number(record) + ": {a: <%= base + " + QByteArray::number(record) +
                    " %>, b: <%= 's" + QByteArray::number(record) + "' %>}\n";
        TestProject project{{"pegs.yml", yaml + "last:\n  a: <%= nope %>\n"}};
        EXPECT_TEXT(project.cell("pegs/r34999/a"), "35004");
        EXPECT_TEXT(project.cell("pegs/r34999/b"), "s34999");
        QVERIFY(project.findings().endsWith(u"error erb pegs.yml:35003"));
    }

    void repeatedTagsRunEachTime()
    {
        QByteArray yaml;
        for (int record = 0; record < 3000; ++record)
            yaml += "r" + QByteArray::number(record) + ": {a: <%= Counter.next %><%# note %>, b: <%= 2 * 3 %>}\n";
        TestProject project{{"lib/counter.rb", "module Counter\n  def self.next = (@count = (@count || 0) + 1)\nend\n"},
                            {"pegs.yml", yaml}};
        EXPECT_TEXT(project.cell("pegs/r2999/a"), "3000");
        EXPECT_TEXT(project.cell("pegs/r2999/b"), "6");

        project.write("pegs.yml", QByteArray(yaml).replace("2 * 3", "__LINE__"));
        EXPECT_TEXT(project.cell("pegs/r2999/b"), "3000");
        project.write("pegs.yml", yaml + "last:\n  a: <%= nope %>\n");
        EXPECT_TEXT(project.findings(), "error erb pegs.yml:3002");
        project.write("pegs.yml", yaml + "last:\n  a: <%= 1 +* 2 %>\n  b: <%= 2 * 3 %>\n");
        EXPECT_TEXT(project.findings(), "error erb pegs.yml:3002");
    }

    void aFixedTimeIsWorkedOutForEachTagThatNamesIt()
    {
        QByteArray yaml;
        for (int record = 0; record < 300; ++record)
            yaml += "r" + QByteArray::number(record) +
                    ":\n  a: <%= 2.days.ago.to_fs(:db) %>\n  b: <%= (Time.now + rand(1 << 40)).to_i %>\n";
        TestProject project{{"pegs.yml", yaml}};
        EXPECT_TEXT(project.cell("pegs/r299/a"), "2025-03-13 12:00:00");
        QVERIFY(project.cell("pegs/r0/b") != project.cell("pegs/r299/b"));
    }

    void fakerIsTheRealOneAndStaysPut()
    {
        const QByteArray yaml =
            "a:\n  state: <%= Faker::Address.unique.state %>\n  n: <%= Faker::Number.number(digits: 9) %>\n"
            "<% Faker::Config.random = Random.new(42) %>\n  seeded: <%= Faker::Number.between(from: 0, to: 99) %>\n";
        TestProject project{{"./Gemfile", "gem 'faker'\n"}, {"bees.yml", yaml}};
        EXPECT_TEXT(project.findings(), "");
        const QString before = project.cell("bees/a/state") + project.cell("bees/a/n");
        project.write("bees.yml", yaml + "# typed\n");
        QCOMPARE(project.cell("bees/a/state") + project.cell("bees/a/n"), before);
        // Random.new(42).rand(0..99) in Ruby.
        EXPECT_TEXT(project.cell("bees/a/seeded"), "51");
        project.write("bees.yml",
                      "a: {x: <%= Faker::Food.metric_measurement.in?(%w[milliliter deciliter centiliter liter]) %>}");
        EXPECT_TEXT(project.cell("bees/a/x"), "true");
        project.write("bees.yml", "a: {x: <%= Faker::Food.of_a_later_version %>}");
        EXPECT_TEXT(project.findings(), "error needs-app bees.yml:1");
    }

    void aLaterLocaleFileGoesOverAnEarlierOne()
    {
        TestProject project{
            {"config/locales/a.yml", "en:\n  kiln: {fuel: {a: wood, b: gas}, old: brick}\n"},
            {"config/locales/b.yml", "en:\n  kiln: {fuel: {a: coal}, new: fibre}\n"},
            {"bees.yml", "a:\n  x: <%= %w[new old fuel.a fuel.b].map { I18n.t(_1, scope: :kiln) }.join(' ') %>\n"}};
        EXPECT_TEXT(project.cell("bees/a/x"), "fibre brick coal gas");
    }

    void oddIndentationLosesNoDeclaration()
    {
        TestProject project{
            {"app/models/crate.rb",
             "class Crate < ActiveRecord::Base\n\tvalidates :title, presence: true\n  enum :kind, %i[oak pine]\n"
             "\tbefore_sizes  = %i[small large]\n\tenum :size, before_sizes\nend\n"},
            {"crates.yml", "a: {kind: pine, size: large}\n"}};
        EXPECT_TEXT(project.cell("crates/a/kind") + project.cell("crates/a/size"), "11");
    }

    void aValidationCanDefineAConstant()
    {
        TestProject project{{"app/models/crate.rb",
                             "class Crate < ActiveRecord::Base\n  scope :big, lambda {\n    where(size: 9)\n  }\n"
                             "  validates :kind, inclusion: {in: KINDS = %w[oak pine]}\n"
                             "  scope = 4\n  SIZE = 5\nend\n"},
                            {"crates.yml", "a: {kind: <%= Crate::KINDS.last %>, size: <%= Crate::SIZE %>}\n"}};
        EXPECT_TEXT(project.cell("crates/a/kind") + project.cell("crates/a/size"), "pine5");
    }

    void oneBadMethodDoesNotLoseTheModel()
    {
        TestProject project{
            {"app/models/crate.rb", R"(class Crate < ActiveRecord::Base
  include MissingGem::Thing, Sized
  acts_as_something cleverly: true
  NOTE = <<~TEXT
end
  TEXT

  def self.unparsable(value)
    value => {a: ^missing}
  end

  class << self
    def twice = LIMIT * 2
  end

  enum state: { packed: 3, sent: 8 }, _prefix: true
  enum :kind, Gem::KINDS
  LIMIT = 25
end
)"},
            {"app/models/concerns/sized.rb",
             "module Sized\nextend ActiveSupport::Concern\nclass_methods do\ndef size\n7\nend\nend\nend\n"},
            {"crates.yml",
             "a:\n  n: <%= Crate.twice + Crate.size %>\n  state: sent\n  x: <%= Crate.unparsable(1) %>\n  kind: oak\n"}};
        EXPECT_TEXT(project.cell("crates/a/n"), "57");
        EXPECT_TEXT(project.cell("crates/a/state"), "8");
        EXPECT_TEXT(project.findings(), "error needs-app crates.yml:4\nerror needs-app crates.yml:5");
        EXPECT_CONTAINS(project.messages(), "enum :kind, Gem::KINDS at app/models/crate.rb:17");
    }

    void aPreviewTakesAQuickHashAndALoadTheRealOne()
    {
        const TestProject files{
            {"test/test_helper.rb", "HASH = BCrypt::Password.create('open', cost: 6)\n"},
            {"bees.yml", "a: {x: '<%= HASH %>', y: '<%= BCrypt::Password.create('open', cost: 6) %>'}"}};
        Project project(files.root());
        const auto hashes = [&](Project::Purpose purpose) {
            const SetPtr bees = project.evaluate({}, Project::Rescan::Yes, purpose)->set(u"bees"_s);
            return QStringList{bees->cell(0, bees->columnIndex(u"x")).value.toString(),
                               bees->cell(0, bees->columnIndex(u"y")).value.toString()};
        };
        EXPECT_TEXT(hashes(Project::Purpose::Preview)[0].left(7), "$2a$04$");
        const QStringList stored = hashes(Project::Purpose::Load);
        EXPECT_TEXT(stored[0].left(7), "$2a$06$");
        QCOMPARE(stored[1], stored[0]);
        QCOMPARE(hashes(Project::Purpose::Preview), stored);
    }

    void aTestHelperCanReopenAModel()
    {
        TestProject project{
            {"app/models/bee.rb", "class Bee < ActiveRecord::Base\n  enum :caste, %i[worker queen]\nend\n"},
            {"test/test_helper.rb", "require 'rails/test_help'\nrequire_relative 'extensions'\n$host = 'here'\n"},
            {"test/extensions.rb", "class Bee\n  def self.answer = 42\nend\n"},
            {"bees.yml", "a: {caste: queen, n: <%= Bee.answer %>, h: <%= $host %>}"}};
        EXPECT_TEXT(project.cell("bees/a/caste") + project.cell("bees/a/n") + project.cell("bees/a/h"), "142here");
    }
};

QTEST_GUILESS_MAIN(Erb)
#if __has_include("tst_erb.moc")
#include "tst_erb.moc"
#endif
