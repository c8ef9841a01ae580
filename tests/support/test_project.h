#pragma once

#include "core/project/project.h"
#include "core/source/change_set.h"

#include <QTemporaryDir>
#include <QTest>

/// Fails the test with the error of a Result.
#define REQUIRE(...)                                                                                                   \
    do {                                                                                                               \
        const auto& required = (__VA_ARGS__);                                                                          \
        QVERIFY2(bool(required), required ? "" : qPrintable(required.error().toString()));                             \
    } while (false)

/// Compares text with a literal.
#define EXPECT_TEXT(actual, expected) QCOMPARE(QString(actual), QString::fromUtf8(expected))
#define EXPECT_CONTAINS(actual, part) QVERIFY2(QString(actual).contains(QString::fromUtf8(part)), qPrintable(actual))

namespace fixtura::test
{

struct CliRun {
    int exitCode = 0;
    QString output;
    QString errors;
};

[[nodiscard]] QString cliPath();
/// For FIXTURA_WORKER: a sandbox that cannot raise its wall, as on a system without seccomp.
[[nodiscard]] QString workerWithoutWall();
CliRun runCli(const QStringList& arguments);

/// A project in a folder of its own, with the clock at 2025-03-15 12:00 UTC.
class TestProject
{
public:
    /// Takes paths and texts. A path without a folder is a fixture.
    TestProject(std::initializer_list<std::pair<QByteArray, QByteArray>> files = {});

    TestProject& addDemo();
    void write(const QByteArray& path, const QByteArray& bytes) const;
    [[nodiscard]] QByteArray read(const QByteArray& path) const;
    [[nodiscard]] QString path(const QByteArray& path) const;
    [[nodiscard]] QString root() const;

    SnapshotPtr evaluate(const Sources& unsaved = {});
    /// Tries the changes out and commits them, as a verb does.
    Result<> change(const ChangeSet& changes);
    /// The cell at "set/label/column" as it is shown; "NULL" and "(none)" for those.
    [[nodiscard]] QString cell(const QByteArray& address);
    /// A line "severity rule file:line" for each finding but the notes, with the file's bare name.
    [[nodiscard]] QString findings();
    /// The messages of all findings.
    [[nodiscard]] QString messages();

    ProjectOptions options{.now = Timestamp{1'742'040'000}};

private:
    QTemporaryDir m_folder;
    std::unique_ptr<Project> m_project;
};

/// A schema.rb with these statements.
[[nodiscard]] QByteArray schemaRb(const QByteArray& body);

/// Gives this process empty settings and an empty data folder.
void isolateUser();

} // namespace fixtura::test
