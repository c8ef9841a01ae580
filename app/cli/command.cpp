#include "app/cli/command.h"

#include "app/cli/activity.h"
#include "app/cli/terminal.h"
#include "core/base/ranges.h"
#include "core/check/folding.h"
#include "core/project/selection.h"
#include "core/rails_app/layout.h"
#include "core/settings/user_settings.h"
#include "core/target/catalogs.h"
#include "core/target/database_config.h"
#include "core/target/keys.h"

#include <QDir>

namespace fixtura::cli
{
namespace
{

/// Freeing a large snapshot piece by piece takes long, and the process is about to end anyway.
SnapshotPtr keptToTheEnd(const SnapshotPtr& snapshot)
{
    static auto* const kept = new QList<SnapshotPtr>;
    return kept->emplace_back(snapshot);
}

QString readingFixtures()
{
    return Tr::tr("Reading the fixtures…");
}

} // namespace

Stop wrongUsage(const QString& message, const QString& help)
{
    Stop stop(Error{message}, Exit::WrongUsage);
    stop.help = help;
    return stop;
}

void Invocation::implyFolder(bool takesMore)
{
    const QString first = argument(0);
    const bool isPath = QFileInfo::exists(first) || first.startsWith(u'.') || QDir::isAbsolutePath(first);
    const bool isGiven = isPath || (!takesMore && !first.isEmpty());
    if (!isGiven && !findAppAbove(QDir::currentPath()).isEmpty())
        m_impliedFolder = QStringList{u"."_s};
}

Result<QString> rootOf(const Invocation& invocation)
{
    return findMeantProject(invocation.argument(0));
}

QStringList Invocation::list(const QString& option) const
{
    return values(option).join(u',').split(u',', Qt::SkipEmptyParts);
}

Result<QList<std::pair<QString, QString>>, Stop> Invocation::pairs(const QStringList& texts, Split split)
{
    QList<std::pair<QString, QString>> pairs;
    for (const QString& text : texts) {
        const qsizetype at = split == Split::AtLast ? text.lastIndexOf(u'=') : text.indexOf(u'=');
        if (at <= 0)
            return wrongUsage(Tr::tr("\"%1\" is not of the form NAME=VALUE.").arg(text));
        pairs.append({text.left(at), text.mid(at + 1)});
    }
    return pairs;
}

Result<QString, Stop> Invocation::choice(const QString& option, const QStringList& words) const
{
    if (!words.contains(value(option)))
        return wrongUsage(Tr::tr("--%1 takes one of: %2.").arg(option, words.join(u", "_s)));
    return value(option);
}

QCommandLineOption nowOption()
{
    return {u"now"_s, Tr::tr("Set the clock for ERB and timestamps (ISO 8601)."), u"TIME"_s};
}

QList<QCommandLineOption> projectOptions()
{
    return {nowOption(),
            {u"use-app"_s, Tr::tr("Ask the app's own Rails. This runs the project's code.")},
            {u"app-command"_s, Tr::tr("Start Rails with this in place of bin/rails runner. Implies --use-app."),
             u"COMMAND"_s},
            {u"ask-again"_s, Tr::tr("Boot Rails even if its earlier answers are remembered. Implies --use-app.")}};
}

QList<QCommandLineOption> databaseOptions()
{
    return {
        {u"database"_s, Tr::tr("The database, spelt as in DATABASE_URL."), u"URL"_s},
        {u"env"_s, Tr::tr("The environment of config/database.yml (default: RAILS_ENV, or development)."), u"NAME"_s}};
}

QCommandLineOption allowProductionOption()
{
    return {u"allow-production"_s, Tr::tr("Allow the production database of this name."), u"NAME"_s};
}

QCommandLineOption yesOption()
{
    return {u"yes"_s, Tr::tr("Do not ask before anything is deleted or overwritten.")};
}

Result<std::optional<Timestamp>, Stop> nowOf(const Invocation& invocation)
{
    if (!invocation.isSet(u"now"_s))
        return std::optional<Timestamp>();
    QDateTime now = QDateTime::fromString(invocation.value(u"now"_s), Qt::ISODateWithMs);
    if (!now.isValid())
        return wrongUsage(Tr::tr("--now takes a time such as 2025-03-15T12:00:00Z."));
    if (now.timeSpec() == Qt::LocalTime)
        now.setTimeZone(QTimeZone::utc());
    return std::optional(timestampOf(now));
}

Result<OpenProject, Stop> OpenProject::open(const Invocation& invocation)
{
    const auto now = nowOf(invocation);
    FIXTURA_TRY(now);
    ProjectOptions options{.now = *now, .cachesParsing = true, .usesRecording = true};
    const auto root = rootOf(invocation);
    if (!root)
        return Stop(root.error());
    if (invocation.isSet(u"app-command"_s))
        options.appCommand = invocation.value(u"app-command"_s);
    else if (invocation.isSet(u"use-app"_s) || invocation.isSet(u"ask-again"_s))
        options.appCommand = appCommandOf(*root);
    options.asksAppAgain = invocation.isSet(u"ask-again"_s);
    OpenProject project{.root = *root, .given = *root, .options = options};
    if (const QFileInfo given(invocation.argument(0)); given.isDir())
        project.given = given.canonicalFilePath();
    return project;
}

Result<> OpenProject::followFixtureVariables()
{
    if (qEnvironmentVariableIsEmpty("FIXTURES_PATH") && qEnvironmentVariableIsEmpty("FIXTURES_DIR"))
        return {};
    QString base = qEnvironmentVariable("FIXTURES_PATH");
    if (base.isEmpty())
        base = u"test/fixtures"_s;
    options.fixtureFolder = QDir::cleanPath(u"./%1/%2"_s.arg(base, qEnvironmentVariable("FIXTURES_DIR")));
    if (!QFileInfo(QDir(root).filePath(options.fixtureFolder)).isDir())
        return Error{Tr::tr("FIXTURES_PATH and FIXTURES_DIR lead to no folder."), options.fixtureFolder};
    return {};
}

Result<SnapshotPtr> OpenProject::evaluateFor(const QList<ConnectionSpec>& databases)
{
    options = withEnvironmentOf(databases.first(), options);
    reader = std::make_shared<Project>(root, options);
    const auto more =
        whileShowing(Tr::tr("Reading the app…"), [&] { return withCatalogs(reader->app(), options, databases); });
    FIXTURA_TRY(more);
    if (!more->has_value()) {
        const Activity activity(readingFixtures());
        return keptToTheEnd(reader->evaluate({}, Project::Rescan::No));
    }
    options = more->value_or(options);
    return evaluate();
}

SnapshotPtr OpenProject::evaluate(Project::Purpose purpose)
{
    const Activity activity(readingFixtures());
    reader = std::make_shared<Project>(root, options);
    return keptToTheEnd(reader->evaluate({}, Project::Rescan::Yes, purpose));
}

SnapshotPtr OpenProject::evaluateToShow(const QString& set)
{
    const Activity activity(readingFixtures());
    reader = std::make_shared<Project>(root, options);
    return keptToTheEnd(reader->evaluateToShow(set));
}

QString OpenProject::pathOf(const Finding& finding) const
{
    if (given == root)
        return finding.file();
    return QDir(given).relativeFilePath(QDir(root).filePath(finding.file()));
}

QString OpenProject::describe(const Finding& finding) const
{
    return asOneSafeLine(pathOf(finding) + finding.toString().mid(finding.file().size()));
}

void OpenProject::printFindings(const Snapshot& snapshot, const QList<SetPtr>& sets, Severity least) const
{
    Findings chosen = snapshot.allFindings;
    chosen.removeIf([&](const Finding& finding) {
        // The notes that bear on the values themselves, or on the sandbox, are never held back.
        const bool matters = finding.severity <= least || isOneOf(finding.rule, Rule::Encoding, Rule::Syntax,
                                                                  Rule::Inferred, Rule::MadeUp, Rule::Limit);
        return !matters || !concerns(finding, snapshot, sets);
    });
    for (const Finding& finding : foldByCause(chosen))
        printError(describe(finding));
}

Result<QList<ConnectionSpec>, Stop> databasesOf(const Invocation& invocation, const QString& root)
{
    if (invocation.isSet(u"database"_s)) {
        if (invocation.isSet(u"env"_s))
            return wrongUsage(Tr::tr("Give either --database or --env."));
        const auto spec = ConnectionSpec::fromUrl(invocation.value(u"database"_s), QDir::currentPath());
        if (!spec)
            return wrongUsage(spec.error().message);
        return QList{recognizeProduction(root, *spec)};
    }
    QString environment = shellEnvironment();
    if (invocation.isSet(u"env"_s))
        environment = invocation.value(u"env"_s);
    const auto specs = fixtura::databasesOf(root, environment);
    if (!specs)
        return Stop(specs.error());
    return *specs;
}

} // namespace fixtura::cli
