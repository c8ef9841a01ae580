#include "tests/support/test_project.h"

#include "core/changes/trial.h"
#include "core/project/demo.h"
#include "core/resolve/cast.h"
#include "core/source/commit.h"
#include "core/source/files.h"

#include <QProcess>
#include <QSettings>

namespace fixtura::test
{

void isolateUser()
{
    static std::vector<std::unique_ptr<QTemporaryDir>> homes;
    const QString home = homes.emplace_back(std::make_unique<QTemporaryDir>())->path();
    qputenv("XDG_DATA_HOME", home.toUtf8());
    qputenv("XDG_CONFIG_HOME", home.toUtf8());
    qputenv("XDG_CACHE_HOME", home.toUtf8() + "/cache");
    qunsetenv("DATABASE_URL");
    qunsetenv("RAILS_ENV");
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home);
}

QString cliPath()
{
    return QCoreApplication::applicationDirPath() + u"/fixtura-cli"_s;
}

QString workerWithoutWall()
{
    return QCoreApplication::applicationDirPath() + u"/fixtura-worker-without-wall"_s;
}

CliRun runCli(const QStringList& arguments)
{
    QProcess cli;
    cli.start(cliPath(), arguments);
    cli.closeWriteChannel();
    if (!cli.waitForFinished(120'000))
        qFatal("The command line did not finish");
    return {cli.exitStatus() == QProcess::NormalExit ? cli.exitCode() : -1,
            QString::fromUtf8(cli.readAllStandardOutput()), QString::fromUtf8(cli.readAllStandardError())};
}

QByteArray schemaRb(const QByteArray& body)
{
    return "ActiveRecord::Schema[7.2].define(version: 1) do\n" + body + "\nend\n";
}

TestProject::TestProject(std::initializer_list<std::pair<QByteArray, QByteArray>> files)
{
    for (const auto& [name, bytes] : files)
        write(name, bytes);
}

TestProject& TestProject::addDemo()
{
    if (!writeDemo(root()))
        qFatal("The demo cannot be written");
    return *this;
}

QString TestProject::root() const
{
    return QFileInfo(m_folder.path()).canonicalFilePath();
}

QString TestProject::path(const QByteArray& path) const
{
    const bool isFixture = !path.contains('/') && !path.startsWith('.');
    return QDir::cleanPath(root() + (isFixture ? u"/test/fixtures/"_s : u"/"_s) + QString::fromUtf8(path));
}

void TestProject::write(const QByteArray& path, const QByteArray& bytes) const
{
    if (!writeFile(this->path(path), bytes))
        qFatal("%s cannot be written", path.constData());
}

QByteArray TestProject::read(const QByteArray& path) const
{
    const auto bytes = readFile(this->path(path));
    return bytes ? *bytes : "(missing)";
}

SnapshotPtr TestProject::evaluate(const Sources& unsaved)
{
    if (!m_project)
        m_project = std::make_unique<Project>(root(), options);
    return m_project->evaluate(unsaved);
}

Result<> TestProject::change(const ChangeSet& changes)
{
    const SnapshotPtr before = evaluate();
    FIXTURA_TRY(tryOut(changes, *m_project, *before));
    return commit(root(), changes);
}

QString TestProject::cell(const QByteArray& address)
{
    const QString text = QString::fromUtf8(address);
    const SnapshotPtr snapshot = evaluate();
    const auto row = snapshot->requireRow(text.section(u'/', 0, -3), text.section(u'/', -2, -2));
    const int column = row ? row->set->columnIndex(text.section(u'/', -1)) : -1;
    if (column < 0)
        return u"(none)"_s;
    const Value& value = row->set->cell(row->row, column).value;
    return value.isNull() ? u"NULL"_s : displayText(value, row->set->columns[column]);
}

QString TestProject::findings()
{
    QStringList lines;
    const SnapshotPtr snapshot = evaluate();
    for (const Finding& finding : snapshot->findings) {
        if (finding.severity != Severity::Note)
            lines.append(u"%1 %2 %3"_s.arg(nameOf(finding.severity), nameOf(finding.rule),
                                           shortPlaceOf(*finding.source, finding.span.begin)));
    }
    return lines.join(u'\n');
}

QString TestProject::messages()
{
    QStringList lines;
    const SnapshotPtr snapshot = evaluate();
    for (const Finding& finding : snapshot->findings)
        lines.append(finding.message);
    return lines.join(u'\n');
}

} // namespace fixtura::test
