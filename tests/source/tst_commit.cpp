#include "core/source/commit.h"
#include "core/source/files.h"
#include "tests/support/test_project.h"

#include <filesystem>

using namespace fixtura;
using namespace fixtura::test;

class Commits : public QObject
{
    Q_OBJECT

    static SourcePtr sourceOf(const TestProject& project, const char* name)
    {
        return *SourceFile::read(project.root(), u"test/fixtures/"_s + QString::fromUtf8(name));
    }

    /// Edits a.yml, deletes b.yml and creates new/c.yml.
    static ChangeSet threeChanges(const TestProject& project)
    {
        ChangeSet changes;
        changes.insert(sourceOf(project, "a.yml"), 0, u"new "_s);
        changes.remove(sourceOf(project, "b.yml"));
        changes.create(u"test/fixtures/new/c.yml"_s, u"c"_s);
        return changes;
    }

    /// With the hidden files, of which none may be left.
    static QString contentsOf(const TestProject& project)
    {
        const std::filesystem::path folder = QDir(project.root() + u"/test/fixtures"_s).filesystemPath();
        QStringList files;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
            const QByteArray name = entry.path().lexically_relative(folder).c_str();
            files.append(QString::fromUtf8(entry.is_directory() ? name + '/'
                                                                : name + '=' + project.read("test/fixtures/" + name)));
        }
        files.sort();
        return files.join(u", "_s);
    }

private slots:
    void init() { isolateUser(); }

    void itCreatesEditsAndDeletes()
    {
        const TestProject project{{"a.yml", "a"}, {"b.yml", "b"}};
        REQUIRE(commit(project.root(), threeChanges(project)));
        EXPECT_TEXT(contentsOf(project), "a.yml=new a, new/, new/c.yml=c");
        QVERIFY(rollBackInterruptedCommits().isEmpty());
    }

    void anEmptyTextIsNoDeletion()
    {
        const TestProject project{{"a.yml", "a"}};
        ChangeSet changes;
        changes.replace(sourceOf(project, "a.yml"), {0, 1}, {});
        changes.create(u"test/fixtures/b.yml"_s, {});
        REQUIRE(commit(project.root(), changes));
        EXPECT_TEXT(contentsOf(project), "a.yml=, b.yml=");
    }

    void oneFileThatIsNotAsItWasReadStopsAll_data()
    {
        QTest::addColumn<QByteArray>("path");
        QTest::addColumn<QString>("contents");
        QTest::newRow("edited") << QByteArray("a.yml") << u"a.yml=theirs, b.yml=b"_s;
        QTest::newRow("deleted") << QByteArray("b.yml") << u"a.yml=a, b.yml=theirs"_s;
        QTest::newRow("created") << QByteArray("new/c.yml") << u"a.yml=a, b.yml=b, new/, new/c.yml=theirs"_s;
    }

    void oneFileThatIsNotAsItWasReadStopsAll()
    {
        QFETCH(const QByteArray, path);
        QFETCH(const QString, contents);
        const TestProject project{{"a.yml", "a"}, {"b.yml", "b"}};
        const ChangeSet changes = threeChanges(project);
        project.write("test/fixtures/" + path, "theirs");
        const auto committed = commit(project.root(), changes);
        QVERIFY(!committed);
        QCOMPARE(committed.error().file, QString::fromUtf8("test/fixtures/" + path));
        QCOMPARE(contentsOf(project), contents);
    }

    void aFileThatCannotBeMadeStopsAllInTheSystemsWords()
    {
        const TestProject project{{"a.yml", "a"}, {"b.yml", "b"}, {"new", "a file"}};
        const auto committed = commit(project.root(), threeChanges(project));
        QVERIFY(!committed);
        EXPECT_CONTAINS(committed.error().message, "Not a directory");
        EXPECT_TEXT(contentsOf(project), "a.yml=a, b.yml=b, new=a file");
    }

    void linksAndTheModeStay()
    {
        const TestProject project{{"a.yml", "a"}, {"real.yml", "b"}};
        std::filesystem::create_hard_link(project.path("a.yml").toStdString(), project.path("hard.yml").toStdString());
        QVERIFY(QFile::link(u"real.yml"_s, project.path("soft.yml")));
        const QFile::Permissions mode = QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner | QFile::ReadGroup;
        QVERIFY(QFile::setPermissions(project.path("real.yml"), mode));
        ChangeSet changes;
        changes.insert(sourceOf(project, "a.yml"), 0, u"new "_s);
        changes.insert(sourceOf(project, "soft.yml"), 0, u"new "_s);

        REQUIRE(commit(project.root(), changes));
        EXPECT_TEXT(contentsOf(project), "a.yml=new a, hard.yml=new a, real.yml=new b, soft.yml=new b");
        QVERIFY(QFileInfo(project.path("soft.yml")).isSymLink());
        QCOMPARE(int(std::filesystem::status(project.path("real.yml").toStdString()).permissions()), 0740);
    }

    void twoPathsCannotChangeOneFileDifferently()
    {
        const TestProject project{{"a.yml", "a"}};
        QVERIFY(QFile::link(u"a.yml"_s, project.path("b.yml")));
        ChangeSet changes;
        changes.insert(sourceOf(project, "a.yml"), 0, u"one "_s);
        changes.insert(sourceOf(project, "b.yml"), 0, u"other "_s);
        QVERIFY(!commit(project.root(), changes));
        EXPECT_TEXT(contentsOf(project), "a.yml=a, b.yml=a");
    }
};

QTEST_GUILESS_MAIN(Commits)
#if __has_include("tst_commit.moc")
#include "tst_commit.moc"
#endif
