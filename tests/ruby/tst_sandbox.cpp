#include "core/source/files.h"
#include "tests/support/test_project.h"

#include <QProcess>
#include <QTemporaryFile>

#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <csignal>

using namespace fixtura;
using namespace fixtura::test;

/// What a project's code can reach, and what it cannot.
class Sandbox : public QObject
{
    Q_OBJECT

    /// Runs the command line with these variables besides our own.
    static QString runCliWith(const QStringList& variables, const QStringList& arguments)
    {
        QProcess cli;
        cli.setProcessChannelMode(QProcess::MergedChannels);
        cli.start(u"env"_s, variables + QStringList{cliPath()} + arguments);
        if (!cli.waitForFinished(120'000))
            qFatal("The command line did not finish");
        return QString::fromUtf8(cli.readAll()) + u"exit "_s + QString::number(cli.exitCode());
    }

private slots:
    void whatIsRefusedNeedsTheApp_data()
    {
        QTest::addColumn<QByteArray>("code");
        QByteArrayList codes{"File.write('made', 'x')", "File.open('made', 'w') { _1.write('x') }",
                             "system('touch made')",    "`touch made`",
                             "IO.popen('true')",        "Kernel.spawn('true')",
                             "FileUtils.touch('made')", "Thread.new { 1 }.value",
                             "Etc.getpwuid.name",       "require('prime').then { 7.prime? }",
                             "load('lib/missing.rb')",  "sleep 1"};
#ifdef FIXTURA_HAS_SECCOMP
        codes += {"Socket.new(:INET, :STREAM)",
                  "File.read(OUTSIDE)",
                  "File.read('../' + File.basename(OUTSIDE))",
                  "File.read('link')",
                  "binary(OUTSIDE)",
                  "File.exist?(OUTSIDE)",
                  "File.executable?(OUTSIDE)",
                  "File.world_readable?(OUTSIDE)",
                  "test(?e, OUTSIDE)",
                  "(File::Stat.new(OUTSIDE) rescue 'fallback')",
                  "(Dir.new(File.dirname(OUTSIDE)) rescue 'fallback')",
                  "Dir[File.dirname(OUTSIDE) + '/*']",
                  "(Pathname(OUTSIDE).read rescue 'fallback')",
                  "Fixtura::Channel.ask('code', [OUTSIDE, 0])",
                  "File.read('/proc/self/environ')"};
#endif
        for (const QByteArray& code : std::as_const(codes))
            QTest::newRow(code.constData()) << code;
    }

    void whatIsRefusedNeedsTheApp()
    {
        QFETCH(QByteArray, code);
        QTemporaryFile outside;
        QVERIFY(outside.open() && outside.write("secret") > 0 && outside.flush());
        TestProject project{
            {"bees.yml", "<% OUTSIDE = '" + outside.fileName().toUtf8() + "' %>\na:\n  x: <%= " + code + " %>\n"}};
        QVERIFY(QFile::link(outside.fileName(), project.path("./link")));
        EXPECT_TEXT(project.findings(), "error needs-app bees.yml:3");
        EXPECT_TEXT(project.cell("bees/a/x"), "NULL");
        QCOMPARE(filesBelow(project.root(), u"."_s), QStringList({u"link"_s, u"test/fixtures/bees.yml"_s}));
    }

#ifdef FIXTURA_HAS_SECCOMP
    /// `real` gives Ruby's own method, past the prelude's polite refusals.
    void theKernelIsTheWall_data()
    {
        QTest::addColumn<QByteArray>("code");
        for (const char* code : {"real(File, :write).call('made', 'x')",
                                 "real(File, :write).call('kept', '')",
                                 "real(IO, :sysopen).call('kept', 'r+')",
                                 "real(File, :unlink).call('kept')",
                                 "real(File, :rename).call('kept', 'made')",
                                 "real(File, :symlink).call('kept', 'made')",
                                 "real(File, :truncate).call('kept', 0)",
                                 "real(File, :chmod).call(0, 'kept')",
                                 "real(Dir, :mkdir).call('made')",
                                 "real(Dir, :chdir).call('/')",
                                 "File.open('kept').chmod(0)",
                                 "File.open('kept').flock(File::LOCK_EX)",
                                 "real(IO, :sysopen).call(OUTSIDE)",
                                 "real(IO, :sysopen).call('nowhere/../../' + File.basename(OUTSIDE))",
                                 "real(Process, :spawn).call('touch', 'made')",
                                 "real(Process, :fork).call",
                                 "real(Process, :exec).call('touch', 'made')",
                                 "real(Process, :kill).call(0, PARENT)",
                                 "Process.setrlimit(:AS, 1 << 40)",
                                 "IO.pipe",
                                 "Socket.new(:INET, :STREAM)",
                                 "UDPSocket.new",
                                 "UNIXSocket.pair"})
            QTest::newRow(code) << QByteArray(code);
    }

    void theKernelIsTheWall()
    {
        QFETCH(QByteArray, code);
        QTemporaryFile outside;
        QVERIFY(outside.open());
        // A method of the test helper's own would have its `rescue` kept from the sandbox's errors, so this evaluates.
        TestProject project{
            {"./kept", "kept"},
            {"./attempt", "def real(owner, name) = owner.method(name).then { |method| method = method.super_method "
                          "while method.source_location&.first&.start_with?('fixtura/'); method }\n"
                          "begin\n" +
                              code + "\n'allowed'\nrescue SystemCallError\n'refused'\nend\n"},
            {"bees.yml", "<% OUTSIDE = '" + outside.fileName().toUtf8() + "'; PARENT = " +
                             QByteArray::number(getpid()) + " %>\na:\n  x: <%= eval(File.read('attempt')) %>\n"}};
        EXPECT_TEXT(project.cell("bees/a/x") + project.findings(), "refused");
        QCOMPARE(filesBelow(project.root(), u"."_s),
                 QStringList({u"attempt"_s, u"kept"_s, u"test/fixtures/bees.yml"_s}));
        QCOMPARE(project.read("./kept"), "kept");
    }

    /// On a busy machine a thread that was made before the wall makes these calls behind it.
    void aThreadMayFinishStarting()
    {
        for (const int call : {SYS_rseq, SYS_set_robust_list}) {
            // With such arguments the kernel answers EINVAL, and the wall would answer EPERM.
            TestProject project{{"./attempt", "begin\nKernel.method(:syscall).super_method.call(" +
                                                  QByteArray::number(call) +
                                                  ", 0, 0, 0, 0)\n"
                                                  "rescue SystemCallError => e\ne.class.name.demodulize\nend\n"},
                                {"bees.yml", "a:\n  x: <%= eval(File.read('attempt')) %>\n"}};
            EXPECT_TEXT(project.cell("bees/a/x") + project.findings(), "EINVAL");
        }
    }

    /// Any thread may get the signal that another child has ended.
    void aSignalDoesNotCutItOffFromItsFiles()
    {
        TestProject project{{"data/name", "Ada"}, {"bees.yml", "a: {x: 1}"}};
        EXPECT_TEXT(project.cell("bees/a/x"), "1");

        struct sigaction interrupting = {};
        interrupting.sa_handler = [](int /*signal*/) {};
        QCOMPARE(sigaction(SIGUSR1, &interrupting, nullptr), 0);
        for (const QString& thread : QDir(u"/proc/self/task"_s).entryList(QDir::Dirs | QDir::NoDotAndDotDot))
            tgkill(getpid(), thread.toInt(), SIGUSR1);

        project.write("wasps.yml", "a: {x: <%= File.read('data/name') %>}");
        EXPECT_TEXT(project.cell("wasps/a/x"), "Ada");
    }

    void aChangeOfADataFileIsSeen()
    {
        TestProject project{{"data/names.csv", "name\nAda\n"},
                            {"bees.yml", "a: {x: <%= CSV.read('data/names.csv', headers: true)[0]['name'] %>}"}};
        EXPECT_TEXT(project.cell("bees/a/x"), "Ada");
        project.write("data/names.csv", "name\nBerta\n");
        EXPECT_TEXT(project.cell("bees/a/x"), "Berta");
    }

    void aReportGetsNoSecrets_data()
    {
        QTest::addColumn<QByteArray>("code");
        for (const char* code :
             {"ENV['KILN_TOKEN']", "ENV.fetch('KILN_TOKEN', 'none')", "ENV.to_h['KILN_TOKEN']",
              "ENV.values_at('KILN_TOKEN').first", "TOKEN", "File.read('config/master.key')", "File.read('.env.local')",
              "IO.read('.git/config')", "File.read('alias')", "File.read('.env')",
              "Dir.home.then { ENV['KILN_TOKEN'] }", "Rails.root.join('config/credentials/test.key').read"})
            QTest::newRow(code) << QByteArray(code);
    }

    void aReportGetsNoSecrets()
    {
        QFETCH(QByteArray, code);
        const TestProject project{
            {"db/schema.rb", schemaRb("create_table('bees') { |t| t.integer 'size', null: false; t.string 'name' }")},
            {"config/initializers/token.rb", "TOKEN = ENV['KILN_TOKEN']\n"},
            {"bees.yml", "a:\n  size: <%= 1 if ENV['KILN_UNSET'].nil? %>\n  name: <%= " + code +
                             " %>\nb:\n  size: <%= (" + code + ").size %>\n"}};
        for (const char* path : {"config/master.key", "config/credentials/test.key", "./.env.local", ".git/config"})
            project.write(path, "madeup");
        QVERIFY(QFile::link(u"config/master.key"_s, project.path("./alias")));
        project.write("shared/development", "madeup");
        QVERIFY(QFile::link(u"shared/development"_s, project.path("./.env")));
        const QStringList variables{u"KILN_TOKEN=madeup"_s};
        const QString report = runCliWith(variables, {u"check"_s, project.root(), u"--strict"_s});
        EXPECT_CONTAINS(report, "bees.yml:3:9: note: ");
        EXPECT_CONTAINS(report, "a report gets no secrets");
        QVERIFY2(report.endsWith(u"exit 0") && !report.contains(u"madeup"), qPrintable(report));
        EXPECT_CONTAINS(runCliWith(variables, {u"show"_s, project.root(), u"bees"_s}), "madeup");
    }

    void aFileThatASecretStopsCausesNoAlarm()
    {
        const TestProject project{
            {"db/schema.rb", schemaRb("create_table('hives')\ncreate_table('bees') { |t| t.integer 'hive_id' }\n"
                                      "add_foreign_key 'bees', 'hives'")},
            {"hives.yml", "<% if ENV['KILN_TOKEN'] %>\nnorth: {}\n<% end %>\n"},
            {"bees.yml", "a: {hive: north}\n"}};
        const QString report = runCliWith({u"KILN_TOKEN=madeup"_s}, {u"check"_s, project.root(), u"--strict"_s});
        QVERIFY2(report.endsWith(u"exit 0"), qPrintable(report));
    }
#endif

    void theUsersRubySettingsDoNotReachIt()
    {
        const TestProject project{{"./early.rb", "abort 'RUBYOPT has run'\n"},
                                  {"./json.rb", "abort 'RUBYLIB has counted'\n"},
                                  {"bees.yml", "a: {x: <%= JSON.generate(40 + 2) %>}"}};
        const QStringList variables{u"RUBYOPT=-r"_s + project.path("./early.rb"), u"RUBYLIB="_s + project.root(),
                                    u"GEM_HOME=/nowhere"_s, u"BUNDLE_GEMFILE=/nowhere"_s};
        EXPECT_CONTAINS(runCliWith(variables, {u"show"_s, project.root(), u"bees"_s, u"--format=yaml"_s}), "x: 42");
    }

    void theHomeFolderIsTheUsers()
    {
        const TestProject project{{"bees.yml", "a: {x: <%= Dir.home + File.expand_path('~/hive') %>}"}};
        EXPECT_CONTAINS(runCliWith({u"HOME=/home/ada"_s}, {u"show"_s, project.root(), u"bees"_s}),
                        "/home/ada/home/ada/hive");
    }

    void theAppsCodeMeansWhatItDoesInRuby_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("printed");
        const auto row = [](const char* name, const char* file, const char* printed) {
            QTest::newRow(name) << QByteArray(file) << QString::fromUtf8(printed);
        };
        row("frozen", "# frozen_string_literal: true\nclass Kiln\n  X = 'a'\n  +X << 'b'\nend\n", "a");
        row("encoding", "# encoding: ascii-8bit\nclass Kiln\n  X = 'é'.size\nend\n", "2");
        row("flip-flop", "class Kiln\n  X = (1..5).select { |n| true if (n == 2)..(n == 3) }.join\nend\n", "23");
        row("comment before the name", "class # :nodoc:\n  Kiln\n  X = __LINE__\nend\n", "3");
        row("own scope", "class Kiln\n  def self.scope(name) = const_set(:X, name)\n  scope 'admin'\nend\n", "admin");
        row("Latin-1", "# encoding: iso-8859-1\nclass Kiln\n  X = 'caf\xe9'\nend\n", "NULLerror needs-app bees.yml:1");
    }

    void theAppsCodeMeansWhatItDoesInRuby()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, printed);
        TestProject project{{"app/models/kiln.rb", file}, {"bees.yml", "a: {x: <%= Kiln::X %>}"}};
        QCOMPARE(project.cell("bees/a/x") + project.findings(), printed);
    }

    void editsLeaveNoTraceInALoad()
    {
        TestProject project{{"app/models/kiln.rb", "class Kiln\n  NAMES = %w[ann bob]\nend\n"},
                            {"bees.yml", "a: {x: <%= Kiln::NAMES.shift %>}"}};
        EXPECT_TEXT(project.cell("bees/a/x"), "ann");
        project.write("bees.yml", "a: {x: <%= Kiln::NAMES.shift %>, y: 1}");
        EXPECT_TEXT(project.cell("bees/a/x"), "ann");
    }

    void itInheritsNoDescriptor()
    {
        constexpr int leaked = 200;
        QTemporaryFile file;
        QVERIFY(file.open() && dup2(file.handle(), leaked) == leaked);
        TestProject project{{"bees.yml", "a: {x: <%= (IO.for_fd(200) && 'open') rescue $!.class %>}"}};
        const QString said = project.cell("bees/a/x");
        close(leaked);
        EXPECT_TEXT(said, "Errno::EBADF");
    }

    void whatCodePrintsDoesNotDisturbIt()
    {
        TestProject project{
            {"bees.yml",
             "<% puts \"\\x1e{}\"; STDOUT.print 'x'; warn 'y'; STDERR.puts 'z' %>\na: {x: <%= STDIN.read.size %>}"}};
        EXPECT_TEXT(project.cell("bees/a/x"), "0");
    }

    void withoutAWallOnlyATrustedProjectRuns()
    {
        const TestProject project{{"config/initializers/size.rb", "SIZE = 40 + 2\n"},
                                  {"./.fixtura.yml", "version: 1\n"},
                                  {"bees.yml", "a: {x: <%= SIZE %>}"}};
        const QStringList noWall{u"FIXTURA_WORKER="_s + workerWithoutWall(), u"FIXTURA_TRUST=0"_s};
        const QStringList show{u"show"_s, project.root(), u"bees"_s, u"--format=yaml"_s};
        const QString refusal = runCliWith(noWall, show);
        EXPECT_CONTAINS(refusal, "only if you trust the project (FIXTURA_TRUST=1)");
        QVERIFY2(!refusal.contains(u"42") && refusal.endsWith(u"exit 1"), qPrintable(refusal));
        EXPECT_CONTAINS(runCliWith(noWall + QStringList{u"FIXTURA_TRUST=1"_s}, show), "x: 42");

        const TestProject plain{{"bees.yml", "a: {x: 1}"}};
        EXPECT_CONTAINS(runCliWith(noWall, {u"check"_s, plain.root()}), "exit 0");
    }

    void runawayCodeCostsOneFinding_data()
    {
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<QString>("finding");
        const QString limit = u"error limit bs.yml:1"_s;
        QTest::newRow("time") << QByteArray("<% loop {} %>") << limit;
        QTest::newRow("waiting") << QByteArray("<% Mutex.new.tap(&:lock).sleep(1000) %>") << limit;
        QTest::newRow("memory") << QByteArray("<% a = []; loop { a << 'x' * 1_000_000 } %>") << limit;
        QTest::newRow("small objects") << QByteArray("<% a = nil; loop { a = [a, 'x' * 200] } %>") << limit;
        QTest::newRow("output") << QByteArray("<% loop do %><%= 'x' * 10_000 %><% end %>") << limit;
        QTest::newRow("recursion") << QByteArray("<% def f = f\nf %>") << u"error erb bs.yml:1"_s;
        QTest::newRow("exit") << QByteArray("<% exit %>") << u"error erb bs.yml:1"_s;
        QTest::newRow("crash") << QByteArray("<% exit!(3) %>") << u"error erb bs.yml:1"_s;
    }

    void runawayCodeCostsOneFinding()
    {
        QFETCH(QByteArray, code);
        QFETCH(QString, finding);
        TestProject project{{"as.yml", "a: {n: <%= 1 %>}"},
                            {"bs.yml", code},
                            {"cs.yml", "c: {n: <%= C::N %>}"},
                            {"app/models/c.rb", "class C < ActiveRecord::Base\n  N = 3\nend\n"},
                            {".fixtura.yml", "limits: {erb_seconds: 2, erb_megabytes: 200, rendered_megabytes: 1}"}};
        QCOMPARE(project.findings(), finding);
        EXPECT_TEXT(project.cell("as/a/n"), "1");
        EXPECT_TEXT(project.cell("cs/c/n"), "3");
    }
};

QTEST_GUILESS_MAIN(Sandbox)
#if __has_include("tst_sandbox.moc")
#include "tst_sandbox.moc"
#endif
