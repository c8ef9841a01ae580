#include "core/ruby/ruby_finder.h"
#include "tests/support/rails_app.h"

#include <QProcess>

using namespace fixtura;
using namespace fixtura::test;

/// Runs the app in tests/support/rails_app on Debian's Rails: 6.1 on Debian 12, and 7.2, which can encrypt, on
/// Debian 13.
class AppRails : public QObject
{
    Q_OBJECT

    /// With Rails' usual ids, and ERB that needs no Rails.
    static void copyPlainApp(const TestProject& project, const QByteArray& model)
    {
        copyRailsApp(project);
        const QByteArray helper = project.read("test/test_helper.rb");
        project.write("test/test_helper.rb", helper.left(helper.indexOf("# Ids that")));
        project.write("app/models/person.rb",
                      "class Person < ActiveRecord::Base\n  acts_as_tree\n" + model + "\nend\n");
        project.write("people.yml", "ana:\n  name: <%= 'Ana'.upcase %>\nbo:\n  parent: ana\n  name: b\n");
    }

    static QString inRails(const TestProject& project, const char* environment, const char* code)
    {
        QProcess rails;
        rails.setWorkingDirectory(project.root());
        rails.start(project.path("bin/rails"),
                    {u"runner"_s, u"-e"_s, QString::fromUtf8(environment), QString::fromUtf8(code)});
        rails.waitForFinished();
        return QString::fromUtf8(rails.readAllStandardOutput() + rails.readAllStandardError());
    }

private slots:
    void init() { isolateUser(); }

    void theSandboxSaysWhatNeedsTheApp()
    {
        TestProject project;
        copyRailsApp(project);
        EXPECT_TEXT(project.findings(), "error needs-app people.yml:3");
        EXPECT_TEXT(project.cell("people/bo/parent_id"), "1003");
    }

    void theAppGivesErbModelsAndIds()
    {
        TestProject project;
        copyRailsApp(project);
        project.options.appCommand = u"bin/rails runner"_s;
        EXPECT_TEXT(project.findings(), "");
        EXPECT_TEXT(project.cell("people/ana/id"), "1003");
        EXPECT_TEXT(project.cell("people/bo/parent_id"), "1003");
        EXPECT_TEXT(project.cell("people/ana/name"), "42 in 2025");

        QProcess rails;
        rails.setWorkingDirectory(project.root());
        rails.start(
            project.path("bin/rails"),
            {u"runner"_s, u"--environment=test"_s,
             u"type = Person.type_for_attribute('secret'); print type.class.name[/Encrypted/], type.deserialize(ARGV[0])"_s,
             project.cell("people/ana/secret")});
        QVERIFY(rails.waitForFinished());
        const bool encrypts = project.evaluate()->app->model(u"Person"_s)->encrypted.contains(u"secret");
        EXPECT_TEXT(QString::fromUtf8(rails.readAllStandardOutput()), encrypts ? "Encryptedhush" : "hush");
        QCOMPARE(project.cell("people/ana/secret") == u"hush", !encrypts);

        project.write("people.yml", "a:\n  name: <%= 1 %>\n  secret: <%= nope %>\n");
        EXPECT_TEXT(project.findings(), "error erb people.yml:3");
    }

    void factsAreRememberedUntilAFileChanges()
    {
        const TestProject project;
        copyPlainApp(project, "");
        const auto show = [&](const QString& option = u"--use-app"_s) {
            return runCli({u"show"_s, project.root(), u"people"_s, option}).output;
        };
        const auto boots = [&] { return project.read("./boots.log").count("test"); };
        EXPECT_CONTAINS(show(), "ana → ");
        EXPECT_CONTAINS(show(), "ana → ");
        QCOMPARE(boots(), 1);
        show(u"--ask-again"_s);
        QCOMPARE(boots(), 2);

        project.write("vendor/tree.rb",
                      project.read("vendor/tree.rb").replace(":parent,", ":mother, foreign_key: :parent_id,"));
        QVERIFY(!show().contains(u"ana → "));
        project.write("people.yml", "ana:\n  name: plain\n");
        EXPECT_CONTAINS(show(), "plain");
        QCOMPARE(boots(), 3);
        project.write("people.yml", "ana:\n  name: <%= Person.connection.select_value('select 6 * 7') %>\n");
        QVERIFY(show().contains(u"42"));
        QCOMPARE(boots(), 4);
    }

    void factsFollowADataFileThatAModelReads()
    {
        const TestProject project;
        copyPlainApp(project, "  self.table_name = Rails.root.join('data/table').read");
        const auto check = [&] { return runCli({u"check"_s, project.root(), u"--use-app"_s}).output; };
        project.write("data/table", "people");
        QVERIFY(!check().contains(u"humans"));
        project.write("data/table", "humans");
        EXPECT_CONTAINS(check(), "humans");
    }

    void aFailedBootLeavesTheSandboxsRows()
    {
        TestProject project;
        copyPlainApp(project, "");
        project.write("config/environment.rb", "abort 'no such gem'\n");
        project.options.appCommand = u"bin/rails runner"_s;
        EXPECT_TEXT(project.findings(), "error needs-app application.rb:1");
        EXPECT_CONTAINS(project.messages(), "no such gem");
        EXPECT_TEXT(project.cell("people/ana/name"), "ANA");
    }

    void validationsRunAndLeaveNoRow()
    {
        const TestProject project;
        copyPlainApp(project, "validates :name, length: {minimum: 2}\nvalidates :parent, presence: true\n"
                              "before_validation { Person.where(id: id).update_all(secret: 'x') }");
        const CliRun run = runCli({u"check"_s, project.root(), u"--validate"_s});
        EXPECT_TEXT(
            run.output,
            "test/fixtures/people.yml:1:1: warning: \"ana\" is not valid: Parent can't be blank [invalid-record]\n"
            "test/fixtures/people.yml:5:9: warning: \"bo\" is not valid: Name is too short (minimum is 2 characters) [invalid-record]\n");
        EXPECT_TEXT(inRails(project, "test", "print Person.count"), "0");
    }

    void aRecordOfASiblingClassIsValidated()
    {
        const TestProject project;
        copyPlainApp(project, "self.inheritance_column = :name");
        project.write("app/models/child.rb", "class Child < Person; end\n");
        project.write("app/models/adult.rb", "class Adult < Person\n  validates :secret, presence: true\nend\n");
        project.write("people.yml", "_fixture: {model_class: Child}\nana: {name: Adult}\n");
        EXPECT_CONTAINS(runCli({u"check"_s, project.root(), u"--validate"_s}).output, "Secret can't be blank");
    }

    void theAppTellsWhatItReadsAsJson()
    {
        TestProject project;
        copyPlainApp(project, "store :secret, coder: JSON");
        project.write("people.yml", "ana:\n  secret: {a: 1}\nbo:\n  secret: '{\"a\":1}'\n");
        project.options.appCommand = u"bin/rails runner"_s;
        EXPECT_TEXT(project.findings(), "warning unreadable-value people.yml:2");
    }

    /// Rails 6.1 has no encryption, so there the same steps must leave the text plain.
    void aLoadTakesItsEnvironmentsKeysAndADumpDecrypts()
    {
        const TestProject project;
        copyPlainApp(project, "encrypts :secret, deterministic: true, ignore_case: true if respond_to?(:encrypts)");
        project.write(
            "db/schema.rb",
            project.read("db/schema.rb").replace("t.text \"secret\"", "t.text \"secret\", \"original_secret\""));
        project.write(
            "config/database.yml",
            "development: {adapter: sqlite3, database: db/dev.sqlite3}\ntest: {adapter: sqlite3, database: db/test.sqlite3}\n");
        project.write("people.yml", "ana:\n  secret: Hush\n");
        const bool encrypts = inRails(project, "test", "print ActiveRecord::Base.respond_to?(:encrypts)") == u"true";
        const CliRun load = runCli({u"load"_s, project.root(), u"--use-app"_s, u"--create"_s, u"--yes"_s});
        QVERIFY2(load.exitCode == 0, qPrintable(load.errors));
        EXPECT_TEXT(inRails(project, "development", "print Person.first.secret, Person.where(secret: 'HUSH').count"),
                    encrypts ? "Hush1" : "Hush0");

        const CliRun dump = runCli({u"dump"_s, project.root(), u"people"_s, u"--use-app"_s, u"--yes"_s});
        EXPECT_TEXT(dump.errors, "");
        QCOMPARE(project.read("people.yml"), "ana:\n  secret: Hush\n"_ba);
    }

    /// On Rails 6.1 the app has no encryption, and says so in its Gemfile.lock.
    void railsReadsWhatTheSandboxHasEncrypted()
    {
        const TestProject project;
        copyPlainApp(project, "");
        const QString version = inRails(project, "test", "print Rails.version");
        const bool encrypts = !version.startsWith(u'6');
        project.write("./Gemfile.lock", "GEM\n  specs:\n    rails (" + version.toUtf8() + ")\n");
        project.write("app/models/person.rb", R"(class Person < ActiveRecord::Base
  serialize :notes, **(Rails::VERSION::MAJOR >= 7 ? {coder: JSON} : {})
  if Rails::VERSION::MAJOR >= 7
    encrypts :name, :notes
    encrypts :secret, deterministic: true, ignore_case: true
  end
end
)");
        project.write("db/schema.rb",
                      project.read("db/schema.rb")
                          .replace(R"(t.text "secret")", R"(t.text "secret", "original_secret", "notes")"));
        project.write(
            "config/database.yml",
            "development: {adapter: sqlite3, database: db/dev.sqlite3}\ntest: {adapter: sqlite3, database: db/test.sqlite3}\n");
        const QByteArray fixture =
            "ana:\n  name: Zoë" + QByteArray(200, 'e') + "\n  secret: Hush\n  notes:\n    height: 3\n";
        project.write("people.yml", fixture);

        const CliRun load = runCli({u"load"_s, project.root(), u"--create"_s, u"--yes"_s});
        QVERIFY2(load.exitCode == 0, qPrintable(load.errors));
        EXPECT_TEXT(inRails(project, "development",
                            "ana = Person.first; print ana.name.size, ana.notes['height'], ana.secret, "
                            "Person.where(secret: 'HUSH').count, ana.name_before_type_cast[0]"),
                    encrypts ? "2033Hush1{" : "2033Hush0Z");

        const CliRun merge = runCli({u"dump"_s, project.root(), u"people"_s, u"--merge"_s});
        EXPECT_TEXT(merge.errors, "");
        QCOMPARE(project.read("people.yml"), fixture);
    }

    void theProjectsRubyIsFound()
    {
        const TestProject home;
        for (const char* shim : {"./.rbenv/shims/ruby", "./.asdf/shims/ruby", "./own/ruby"}) {
            home.write(shim, "#!/bin/sh\n");
            QFile::setPermissions(home.path(shim), QFile::ReadOwner | QFile::ExeOwner);
        }
        const auto firstFolder = [&](const QString& path, const char* versionFile) {
            const TestProject project{{versionFile, "3.3\n"}};
            QProcessEnvironment launcher;
            launcher.insert(u"HOME"_s, home.root());
            launcher.insert(u"PATH"_s, path);
            return withProjectRuby(launcher, project.root()).value(u"PATH"_s).section(u':', 0, 0).remove(home.root());
        };
        EXPECT_TEXT(firstFolder(u"/usr/bin"_s, "./.ruby-version"), "/.rbenv/shims");
        EXPECT_TEXT(firstFolder(u"/usr/bin"_s, "./.tool-versions"), "/.asdf/shims");
        EXPECT_TEXT(firstFolder(home.root() + u"/own:/usr/bin"_s, "./.ruby-version"), "/own");
    }

    void theCommandLineTakesAnyCommand()
    {
        const TestProject project;
        copyRailsApp(project);
        EXPECT_CONTAINS(runCli({u"show"_s, project.root(), u"people"_s, u"--use-app"_s}).output, "42 in");
        EXPECT_CONTAINS(
            runCli({u"show"_s, project.root(), u"people"_s, u"--app-command"_s, u"env ruby bin/rails runner"_s}).output,
            "42 in");
        const CliRun broken =
            runCli({u"check"_s, project.root(), u"--app-command"_s, u"ruby -e \"abort 'no such gem'\""_s});
        QCOMPARE(broken.exitCode, 1);
        EXPECT_CONTAINS(broken.output, "no such gem");
    }
};

QTEST_GUILESS_MAIN(AppRails)
#if __has_include("tst_app_rails.moc")
#include "tst_app_rails.moc"
#endif
