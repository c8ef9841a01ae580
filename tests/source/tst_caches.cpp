#include "core/code/test_code.h"
#include "core/ruby/recording.h"
#include "core/source/cache.h"
#include "tests/support/test_project.h"

#include <QDirIterator>
#include <QStringEncoder>

using namespace fixtura;
using namespace fixtura::test;

#ifdef FIXTURA_HAS_SECCOMP
constexpr bool hasWall = true;
#else
/// Then the sandbox opens its files unseen, and nothing may be recorded.
constexpr bool hasWall = false;
#endif

/// A cache saves time, and never changes an answer.
class Caches : public QObject
{
    Q_OBJECT

    using Change = std::function<void(TestProject&)>;

    /// As a new run of the command line.
    static SnapshotPtr run(const TestProject& project, Project::Purpose purpose = Project::Purpose::Preview)
    {
        ProjectOptions options = project.options;
        options.cachesParsing = true;
        options.usesRecording = true;
        return Project(project.root(), options).evaluate({}, Project::Rescan::Yes, purpose);
    }

    static QString valueIn(const SnapshotPtr& snapshot)
    {
        const SetPtr bees = snapshot->set(u"bees"_s);
        return bees->cell(0, bees->columnIndex(u"x")).value.toString();
    }

    static QStringList cacheFiles()
    {
        QStringList paths;
        for (QDirIterator files(qEnvironmentVariable("XDG_CACHE_HOME"), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();)
            paths.append(files.next());
        return paths;
    }

    /// In UTF-8, or in the UTF-16 of a QString.
    static bool isInCache(const QString& text)
    {
        const QByteArray utf16 = QStringEncoder(QStringConverter::Utf16LE).encode(text);
        return std::ranges::any_of(cacheFiles(), [&](const QString& path) {
            const QByteArray bytes = *readFile(path);
            return bytes.contains(text.toUtf8()) || bytes.contains(utf16);
        });
    }

    static Change writing(const QByteArray& path, const QByteArray& text)
    {
        return [path, text](TestProject& project) { project.write(path, text); };
    }

    static void addApp(const TestProject& project)
    {
        project.write("db/schema.rb", schemaRb("create_table('bees') { |t| t.string 'x', default: 'old' }"));
        project.write("app/models/bee.rb", "class Bee < ActiveRecord::Base\n  enum :x, {kind: 'old'}\nend");
        project.write("config/application.rb", "");
        project.write("config/initializers/a.rb", "WORD = 'old'");
        project.write("test/test_helper.rb", "HELP = 'old'");
        project.write("data/a", "old");
        project.write("data/b", "new");
        QVERIFY(QFile::link(u"a"_s, project.path("data/link")));
    }

private slots:
    void init()
    {
        isolateUser();
        qputenv("CI", "old");
        qputenv("TZ", "UTC");
    }

    void everyChangeIsSeen_data()
    {
        QTest::addColumn<QByteArray>("fields");
        QTest::addColumn<Change>("change");
        const auto row = [](const char* name, const QByteArray& fields, const Change& change) {
            QTest::newRow(name) << fields << change;
        };
        const auto either = [](const QByteArray& condition) { return "x: <%= " + condition + " ? 'new' : 'old' %>"; };
        row("a fixture", "x: old", writing("bees.yml", "a: {x: new}"));
        row("a tag", "x: <%= 'old' %>", writing("bees.yml", "a: {x: <%= 'new' %>}"));
        row("the text beside a tag", "x: old<%= '' %>", writing("bees.yml", "a: {x: new<%= '' %>}"));
        row("the schema", "",
            writing("db/schema.rb", schemaRb("create_table('bees') { |t| t.string 'x', default: 'new' }")));
        row("a model", "x: kind",
            writing("app/models/bee.rb", "class Bee < ActiveRecord::Base\n  enum :x, {kind: 'new'}\nend"));
        row("an initializer", "x: <%= WORD %>", writing("config/initializers/a.rb", "WORD = 'new'"));
        row("a new initializer", "x: <%= WORD %>", writing("config/initializers/b.rb", "WORD.replace('new')"));
        row("a test helper", "x: <%= HELP %>", writing("test/test_helper.rb", "HELP = 'new'"));
        row("the version of Rails", either("Rails.version == '8.0.1'"),
            writing("./Gemfile.lock", "GEM\n  specs:\n    rails (8.0.1)\n    activerecord (8.0.1)\n"));
        row("a file of the same size and time", "x: <%= File.read('data/a') %>", [](TestProject& project) {
            QFile file(project.path("data/a"));
            const QDateTime before = file.fileTime(QFile::FileModificationTime);
            QVERIFY(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write("new") == 3);
            QVERIFY(file.setFileTime(before, QFile::FileModificationTime));
        });
        row("a file's size", either("File.size('data/a') > 3"), writing("data/a", "longer"));
        row("a new file", either("File.exist?('data/c')"), writing("data/c", ""));
        row("a folder's list", either("Dir['data/*'].size > 3"), writing("data/c", ""));
        row("a file that is gone", either("!File.exist?('data/a')"),
            [](TestProject& project) { QVERIFY(QFile::remove(project.path("data/a"))); });
        row("a link", "x: <%= File.read('data/link') %>", [](TestProject& project) {
            QVERIFY(QFile::remove(project.path("data/link")) && QFile::link(u"b"_s, project.path("data/link")));
        });
        row("a variable", "x: <%= ENV['CI'] %>", [](TestProject& /*project*/) { qputenv("CI", "new"); });
        row("the system's zone", either("Time.now.utc_offset != 0"),
            [](TestProject& /*project*/) { qputenv("TZ", "JST-9"); });
        row("the clock that the user sets", either("Time.now.sec == 1"),
            [](TestProject& project) { project.options.now = Timestamp{1'742'040'001}; });
        row("the clock that is no longer set", either("Time.now.year > 2025"),
            [](TestProject& project) { project.options.now.reset(); });
    }

    void everyChangeIsSeen()
    {
        QFETCH(QByteArray, fields);
        QFETCH(Change, change);
        TestProject project{{"bees.yml", "a: {" + fields + "}"}};
        addApp(project);
        QVERIFY(!run(project)->isReplayed);
        const SnapshotPtr again = run(project);
        QCOMPARE(again->isReplayed, hasWall);
        EXPECT_TEXT(valueIn(again), "old");

        change(project);
        EXPECT_TEXT(valueIn(run(project)), "new");
        EXPECT_TEXT(valueIn(run(project)), "new");
    }

    void aSandboxThatStartsLateHasRunTheEarlierFiles()
    {
        const TestProject project{{"ants.yml", "<% $count = 41 %>"}, {"bees.yml", "a: {x: <%= $count %>}"}};
        EXPECT_TEXT(valueIn(run(project)), "41");
        project.write("bees.yml", "a: {x: <%= $count + 1 %>}");
        EXPECT_TEXT(valueIn(run(project)), "42");
    }

    void allFilesSeeTheSameRandomValue()
    {
        const TestProject project{{"test/test_helper.rb", "DRAWN = SecureRandom.hex"},
                                  {"ants.yml", "a: {x: x<%= DRAWN %>}"},
                                  {"bees.yml", "a: {x: x<%= DRAWN %>}"}};
        std::ignore = run(project);
        project.write("bees.yml", "a: {x: x<%= DRAWN.to_s %>}");
        const SnapshotPtr snapshot = run(project);
        const SetPtr ants = snapshot->set(u"ants"_s);
        QCOMPARE(valueIn(snapshot).size(), 33);
        QCOMPARE(valueIn(snapshot), ants->cell(0, ants->columnIndex(u"x")).value.toString());
    }

    void aRecordingEndsWithItsQuarterOfAnHour()
    {
        const TestProject project;
        const auto access = std::make_shared<SandboxAccess>(project.root(), Limits(), Secrets::Withheld);
        constexpr qint64 noon = 1'742'040'000;
        const auto at = [&](qint64 seconds) { return Recording({project.root(), {}, {noon + seconds}}, access); };
        Recording first = at(60);
        first.noteRequest(u"request"_s);
        first.noteReply("1");
        first.save();
        QVERIFY(at(899).isReplaying());
        QVERIFY(!at(900).isReplaying());
        QVERIFY(!at(59).isReplaying());
    }

    void rowsThatAreStoredOrShownComeFromNoRecording()
    {
        TestProject project{{"bees.yml", "a: {x: <%= SecureRandom.hex %>}"}};
        const QString recorded = valueIn(run(project));
        QCOMPARE(run(project)->isReplayed, hasWall);
        QVERIFY(valueIn(run(project, Project::Purpose::Load)) != recorded);
        project.options.usesRecording = true;
        QVERIFY(valueIn(Project(project.root(), project.options).evaluateToShow(u"bees"_s)) != recorded);

        Project previewed(project.root(), project.options);
        std::ignore = previewed.evaluate({}, Project::Rescan::Yes, Project::Purpose::Preview);
        QVERIFY(!previewed.evaluate({}, Project::Rescan::No, Project::Purpose::Load)->isReplayed);
    }

    /// This shows that the tests below would find a secret.
    void aValueThatIsNoSecretIsKept()
    {
        const TestProject project{{"bees.yml", "a: {x: <%= 'bmocyenoh'.reverse %>}"}};
        EXPECT_TEXT(valueIn(run(project)), "honeycomb");
        QCOMPARE(isInCache(u"honeycomb"_s), hasWall);
    }

    void noSecretIsKept_data()
    {
        QTest::addColumn<QByteArray>("code");
        QTest::newRow("a file of Ruby") << "load('./.env.rb') && TOKEN"_ba;
        QTest::newRow("a variable") << "ENV['HIVE_TOKEN']"_ba;
        QTest::newRow("a key") << "File.read('config/master.key')"_ba;
    }

    void noSecretIsKept()
    {
        QFETCH(QByteArray, code);
        qputenv("HIVE_TOKEN", "honeycomb");
        const TestProject project{{"bees.yml", "a: {x: <%= " + code + " %>}"},
                                  {"config/master.key", "honeycomb"},
                                  {"./.env.rb", "TOKEN = 'honeycomb'"}};
        EXPECT_TEXT(valueIn(run(project)), "honeycomb");
        QVERIFY(!run(project)->isReplayed);
        QVERIFY(!isInCache(u"honeycomb"_s));
    }

    void noPasswordOfADatabaseIsKept_data()
    {
        QTest::addColumn<QByteArray>("setting");
        QTest::newRow("alone") << "password: <%= ENV.fetch('HIVE_PASSWORD') { 'honeycomb' } %>"_ba;
        QTest::newRow("in a URL") << "url: <%= 'postgresql://bee:honeycomb' %>@localhost/hive"_ba;
    }

    void noPasswordOfADatabaseIsKept()
    {
        QFETCH(QByteArray, setting);
        const TestProject project{{"bees.yml", "a: {x: 1}"}, {"config/database.yml", "test:\n  " + setting}};
        EXPECT_TEXT(valueIn(run(project)), "1");
        QVERIFY(!isInCache(u"honeycomb"_s));
    }

    void aChangedTestIsParsedAgain()
    {
        const TestProject project{{"bees.yml", "ada: {x: 1}"}, {"test/bee_test.rb", "bees(:ada)"}};
        const auto mistakes = [&] {
            return std::ranges::count(run(project)->findings, Rule::UnknownLabel, &Finding::rule);
        };
        QCOMPARE(mistakes(), 0);
        project.write("test/bee_test.rb", "bees(:adx)");
        QCOMPARE(mistakes(), 1);
        QCOMPARE(mistakes(), 1);
    }

    void aDamagedCacheIsPassedOver()
    {
        writeCache(u"name"_s, "some bytes");
        QCOMPARE(readCache(u"name"_s), "some bytes"_ba);
        const QString path = cacheFiles().first();
        QCOMPARE(QFile::permissions(path) & (QFile::ReadGroup | QFile::ReadOther), QFile::Permissions());
        const QByteArray whole = *readFile(path);
        for (const QByteArray& damaged : {QByteArray(whole).replace("some", "same"), whole.chopped(1), whole.left(3)}) {
            REQUIRE(writeFile(path, damaged));
            QCOMPARE(readCache(u"name"_s), QByteArray());
        }
    }

    void cachesTakeLimitedRoom()
    {
        writeCache(u"huge"_s, QByteArray(33 * Limits::megabyte, 'x'));
        QCOMPARE(cacheFiles().size(), 0);
        for (int count = 0; count < 210; ++count)
            writeCache(QString::number(count), "x");
        QCOMPARE(cacheFiles().size(), 200);
    }
};

QTEST_GUILESS_MAIN(Caches)
#if __has_include("tst_caches.moc")
#include "tst_caches.moc"
#endif
