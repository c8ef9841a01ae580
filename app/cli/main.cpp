#include "app/archive_files.h"
#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/ranges.h"
#include "core/export/row_export.h"
#include "core/rails_app/layout.h"
#include "core/settings/language.h"
#include "core/source/commit.h"

#include <QDir>

#include <algorithm>

using namespace fixtura;
using namespace fixtura::cli;

namespace
{

QString usageOf(const Verb& verb)
{
    return Tr::tr("Usage: %1").arg(u"fixtura-cli %1 %2 [OPTION...]"_s.arg(verb.name, verb.arguments));
}

QString helpOf(const Verb& verb)
{
    QList<QStringList> lines;
    for (const QCommandLineOption& option : verb.options)
        lines.append({QString(u"  --"_s + option.names().first() + u' ' + option.valueName()), option.description()});
    return usageOf(verb) + u'\n' + verb.summary + u"\n\n"_s + alignColumns(lines);
}

QString overview(const QList<Verb>& verbs)
{
    QList<QStringList> lines;
    for (const Verb& verb : verbs)
        lines.append({u"  "_s + verb.name, verb.arguments, verb.summary});
    return Tr::tr("Usage: %1").arg(u"fixtura-cli VERB ..."_s) + u"\n\n"_s + alignColumns(lines) + u'\n' +
           Tr::tr("\"fixtura-cli VERB --help\" lists a verb's options.");
}

QString unknownVerb(const QString& name, const QList<Verb>& verbs)
{
    QStringList names;
    for (const Verb& verb : verbs)
        names.append(verb.name);
    return withSuggestion(Tr::tr("There is no verb \"%1\".").arg(name), nearestWord(name, names));
}

QString adviceOnFolder(const Verb& verb, const QStringList& apps)
{
    if (apps.isEmpty())
        return Tr::tr("This folder is in no app with fixtures. Name the app's folder.");
    return Tr::tr("Name the app's folder, as in \"%1\". These have fixtures: %2.")
        .arg(u"fixtura-cli %1 %2"_s.arg(verb.name, apps.first()), apps.join(u", "_s));
}

Outcome run(const Verb& verb, const QStringList& arguments)
{
    Invocation invocation;
    invocation.addOptions(verb.options + QList{QCommandLineOption(QStringList{u"h"_s, u"help"_s})});
    if (!invocation.parse(arguments))
        return wrongUsage(invocation.errorText(), usageOf(verb));
    if (invocation.isSet(u"help"_s)) {
        print(helpOf(verb));
        return Exit::Done;
    }
    const QStringList expected = verb.arguments.split(u' ', Qt::SkipEmptyParts);
    const bool takesProject = expected.value(0) == u"[DIR]" && !verb.makesProject;
    if (takesProject)
        invocation.implyFolder(expected.size() > 1);
    if (takesProject && expected.size() == 1 && invocation.arguments().isEmpty()) {
        const QStringList apps = findAppsBelow(QDir::currentPath());
        if (apps.size() != 1 || !verb.takesAppBelow)
            return wrongUsage(adviceOnFolder(verb, apps), usageOf(verb));
        invocation.implyFolder(apps.first());
    }
    // Each [ marks an argument that may be left out, but a project has been given or implied by now.
    qsizetype least = expected.size() - verb.arguments.count(u'[');
    if (takesProject)
        ++least;
    const qsizetype given = invocation.arguments().size();
    if (given < least || (given > expected.size() && !verb.arguments.contains(u"...")))
        return wrongUsage(usageOf(verb));
    return verb.run(invocation);
}

Outcome dispatch(const QStringList& arguments)
{
    const QList<Verb> verbs = {
        checkVerb(),    showVerb(),    loadVerb(),   restoreVerb(), databasesVerb(), addVerb(),   duplicateVerb(),
        renameVerb(),   dropIdsVerb(), importVerb(), convertVerb(), upgradeVerb(),   dumpVerb(),  sqlVerb(),
        identifyVerb(), demoVerb(),    unusedVerb(), diffVerb(),    mergeFileVerb(), queryVerb(), lspVerb()};
    if (arguments.value(0) == u"help" && arguments.size() > 1)
        return dispatch({arguments[1], u"--help"_s});
    const QString name = arguments.value(0);
    if (const Verb* verb = findItem(verbs, name, &Verb::name))
        return run(*verb, arguments);
    if (name == u"--version")
        printLine(u"fixtura-cli "_s + QString::fromUtf8(FIXTURA_VERSION));
    else if (isOneOf(name, u"--help", u"-h", u"help"))
        printLine(overview(verbs));
    else if (name.isEmpty())
        return wrongUsage({}, overview(verbs));
    else
        return wrongUsage(unknownVerb(name, verbs), overview(verbs));
    return Exit::Done;
}

void explain(const Stop& stop)
{
    if (!stop.message.isEmpty())
        printError(stop.message);
    if (!stop.help.isEmpty())
        printErrorLines(stop.help);
}

} // namespace

int main(int argc, char* argv[])
{
    const QCoreApplication application(argc, argv);
    useArchiveFiles();
    installTranslations();
    for (const QString& message : rollBackInterruptedCommits())
        printError(message);
    const Outcome outcome = dispatch(QCoreApplication::arguments().mid(1));
    if (!outcome)
        explain(outcome.error());
    // A full disk or a closed pipe must not pass for success.
    const auto written = finishOutput();
    if (!written)
        printError(written.error().message);
    if (!outcome)
        return int(outcome.error().code);
    if (!written)
        return int(Exit::Failed);
    return int(*outcome);
}
