#include "core/source/files.h"
#include "tests/support/test_loads.h"

#include <QProcess>

#include <csignal>

using namespace fixtura;
using namespace fixtura::test;

/// Whatever goes wrong, the database stays as it was.
class LoadFaults : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestDatabase> m_database;
    std::unique_ptr<TestProject> m_project;
    QString m_before;

    /// Calls once, when some rows are written and some are not.
    static Progress halfWay(const std::function<void()>& call)
    {
        return {.report = [call, hasCalled = false](qint64 done, qint64 rows) mutable {
            if (hasCalled || done <= 0 || done >= rows)
                return;
            hasCalled = true;
            call();
        }};
    }

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init()
    {
        isolateUser();
        QFETCH_GLOBAL(const Engine, engine);
        m_database = std::make_unique<TestDatabase>(engine);
        m_database->execute(
            "CREATE TABLE hives (id AUTO, name varchar(40) UNIQUE, frames integer CHECK (frames > 0));\n"
            "CREATE TABLE bees (id AUTO, name varchar(40) NOT NULL, hive_id bigint, FOREIGN KEY (hive_id) REFERENCES hives (id));\n"
            "INSERT INTO hives VALUES (1, 'mine', 3);\nINSERT INTO bees VALUES (1, 'also mine', 1)");
        m_project = std::make_unique<TestProject>();
        m_project->write("hives.yml", "north:\n  id: 5\n  name: North\n");
        m_project->write(
            "bees.yml",
            "<% 3000.times do |n| %>\nbee_<%= n %>:\n  id: <%= n + 10 %>\n  name: Bee\n  hive_id: 5\n<% end %>\n");
        m_before = m_database->contents();
    }

    void cleanup()
    {
        QCOMPARE(m_database->contents(), m_before);
        QVERIFY(listBackups({m_database->spec})->isEmpty());
        m_database.reset();
    }

    void cancel()
    {
        bool isCancelled = false;
        Progress progress = halfWay([&] { isCancelled = true; });
        progress.isCancelled = [&] { return isCancelled; };
        EXPECT_CONTAINS(errorOf(loadInto(*m_project, *m_database, {}, progress)), "cancelled");
    }

    void dryRun() { REQUIRE(loadInto(*m_project, *m_database, {.isDryRun = true})); }

    void killedHalfWay()
    {
        QProcess loader;
        loader.start(QCoreApplication::applicationFilePath(),
                     {u"--die-loading"_s, m_project->root(), urlOf(*m_database)});
        QVERIFY(loader.waitForFinished());
        QCOMPARE(loader.exitStatus(), QProcess::CrashExit);
        QCOMPARE(loader.exitCode(), SIGKILL);
    }

    void lostConnection()
    {
        const Progress progress = halfWay([this] {
            if (m_database->spec.engine == Engine::Postgresql) {
                std::ignore = m_database->select(
                    "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()");
            } else if (m_database->spec.engine == Engine::Mysql) {
                m_database->execute(
                    "KILL " +
                    m_database
                        ->select(
                            "SELECT max(id) FROM information_schema.processlist WHERE db = database() AND id <> connection_id()")
                        .toUtf8());
            } else {
                // A file has no server to lose, but its connection can be closed from under the loader.
                for (const QString& name : QSqlDatabase::connectionNames())
                    QSqlDatabase::database(name, false).close();
            }
        });
        const QString error = errorOf(loadInto(*m_project, *m_database, {}, progress));
        EXPECT_CONTAINS(error, "was lost");
    }

    void lockHeldByAnotherClient()
    {
        const auto other = m_database->connect();
        REQUIRE(other->execute({u"BEGIN"_s, u"UPDATE bees SET name = 'busy'"_s}));
        m_database->spec.options.insert(u"timeout"_s, u"200"_s);
        EXPECT_CONTAINS(errorOf(loadInto(*m_project, *m_database)).toLower(), "lock");
        REQUIRE(other->execute(u"ROLLBACK"_s));
    }

    void violatedConstraintIsTracedToItsRecord_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QByteArray>("record");
        QTest::newRow("check") << "hives.yml"_ba
                               << "odd:\n  frames: -1\n"_ba;
        QTest::newRow("unique") << "hives.yml"_ba
                                << "odd:\n  name: North\n"_ba;
        QTest::newRow("not null") << "bees.yml"_ba
                                  << "odd:\n  name: null\n"_ba;
        QTest::newRow("among many alike")
            << "bees.yml"_ba
            << "odd: {id: 4000, name: null, hive_id: 5}\n<% 99.times do |n| %>\nb<%= n %>: {id: <%= n + 5000 %>, name: B, hive_id: 5}\n<% end %>\n"_ba;
        QTest::newRow("foreign key") << "bees.yml"_ba
                                     << "odd:\n  name: Lost\n  hive_id: 404\n"_ba;
    }

    void violatedConstraintIsTracedToItsRecord()
    {
        QFETCH(const QByteArray, file);
        QFETCH(const QByteArray, record);
        m_project->write(file, m_project->read(file) + record);
        const auto result = loadInto(*m_project, *m_database);
        EXPECT_CONTAINS(errorOf(result), "odd");
        EXPECT_TEXT(result.error().file, "test/fixtures/" + file);
        QVERIFY(result.error().line >= (file == "hives.yml" ? 4 : 7));
    }

    void rowsThatCannotBeSaved()
    {
        const QByteArray home = qgetenv("XDG_DATA_HOME");
        qputenv("XDG_DATA_HOME", m_project->path("hives.yml").toUtf8());
        const QString error = errorOf(loadInto(*m_project, *m_database));
        qputenv("XDG_DATA_HOME", home);
        EXPECT_CONTAINS(error, "cannot be backed up");
    }

    void productionByItsOwnWord()
    {
        m_database->execute(
            "CREATE TABLE ar_internal_metadata (\"key\" varchar(40), value varchar(40));\nINSERT INTO ar_internal_metadata VALUES ('environment', 'production')");
        m_before = m_database->contents();
        EXPECT_CONTAINS(errorOf(loadInto(*m_project, *m_database)), "production");
        EXPECT_CONTAINS(errorOf(loadInto(*m_project, *m_database, {.allowedProduction = u"another"_s})), "production");
        REQUIRE(
            loadInto(*m_project, *m_database, {.isDryRun = true, .allowedProduction = m_database->spec.shortName()}));
    }

    void productionByName()
    {
        m_database->spec.environment = u"production"_s;
        EXPECT_CONTAINS(errorOf(loadInto(*m_project, *m_database)), "production");
    }

    void noTerminalAndNoYes()
    {
        const CliRun run = runCli({u"load"_s, m_project->root(), u"--database"_s, urlOf(*m_database)});
        QCOMPARE(run.exitCode, 1);
        EXPECT_CONTAINS(run.errors, "--yes");
    }

public:
    static void dieLoading(const QString& root, const QString& url)
    {
        const SnapshotPtr snapshot = Project(root, {}).evaluate({});
        const auto jobs =
            shareAmongDatabases(*snapshot, snapshot->sets, {*ConnectionSpec::fromUrl(url, {})}, CreateMissing::No);
        std::ignore = load(*jobs, {}, halfWay([] { std::ignore = std::raise(SIGKILL); }));
    }
};

int main(int argc, char* argv[])
{
    const QCoreApplication application(argc, argv);
    if (const QStringList arguments = QCoreApplication::arguments(); arguments.value(1) == u"--die-loading") {
        LoadFaults::dieLoading(arguments[2], arguments[3]);
        return 1;
    }
    LoadFaults test;
    return QTest::qExec(&test, argc, argv);
}

#if __has_include("tst_load_faults.moc")
#include "tst_load_faults.moc"
#endif
