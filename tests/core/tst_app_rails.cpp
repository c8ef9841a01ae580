#include "core/source/files.h"
#include "tests/support/test_project.h"

#include <QProcess>

using namespace fixtura;
using namespace fixtura::test;

/// Runs the app in tests/rails_app on Debian's Rails: 6.1 on Debian 12, and 7.2, which can encrypt, on Debian 13.
class AppRails : public QObject
{
    Q_OBJECT

    static void copyApp(const TestProject& project)
    {
        const QString app = QString::fromUtf8(FIXTURA_TESTS_DIR "/rails_app");
        for (const QString& path : filesBelow(app, u"."_s))
            project.write("./" + path.toUtf8(), *readFile(app + u'/' + path));
        QFile::setPermissions(project.path("bin/rails"), QFile::ReadOwner | QFile::ExeOwner);
    }

private slots:
    void init() { isolateUser(); }

    void theSandboxSaysWhatNeedsTheApp()
    {
        TestProject project;
        copyApp(project);
        EXPECT_TEXT(
            project.findings(),
            "error needs-app people.yml:3\nwarning needs-app people.yml:4\nwarning needs-app test_helper.rb:12");
    }

    void theAppGivesErbModelsAndIds()
    {
        TestProject project;
        copyApp(project);
        project.options.appCommand = u"bin/rails runner"_s;
        EXPECT_TEXT(project.findings(), "");
        EXPECT_TEXT(project.cell("people/ana/id"), "1003");
        EXPECT_TEXT(project.cell("people/bo/parent_id"), "1003");
        EXPECT_TEXT(project.cell("people/ana/name"), "42 in 2025");

        QProcess rails;
        rails.setWorkingDirectory(project.root());
        rails.start(
            project.path("bin/rails"),
            {u"runner"_s,
             u"type = Person.type_for_attribute('secret'); print type.class.name[/Encrypted/], type.deserialize(ARGV[0])"_s,
             project.cell("people/ana/secret")});
        QVERIFY(rails.waitForFinished());
        const bool encrypts = project.evaluate()->app->model(u"Person"_s)->encrypted.contains(u"secret");
        EXPECT_TEXT(QString::fromUtf8(rails.readAllStandardOutput()), encrypts ? "Encryptedhush" : "hush");
        QCOMPARE(project.cell("people/ana/secret") == u"hush", !encrypts);

        project.write("people.yml", "a:\n  name: <%= 1 %>\n  secret: <%= nope %>\n");
        EXPECT_TEXT(project.findings(), "error erb people.yml:3");
    }

    void theCommandLineTakesAnyCommand()
    {
        const TestProject project;
        copyApp(project);
        EXPECT_CONTAINS(runCli({u"show"_s, project.root(), u"people"_s, u"--use-app"_s}).output, "ana → 1003");
        EXPECT_CONTAINS(
            runCli({u"show"_s, project.root(), u"people"_s, u"--app-command"_s, u"env ruby bin/rails runner"_s}).output,
            "1003");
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
