#include "app/cli/changing_files.h"
#include "app/cli/command.h"
#include "app/cli/finding_display.h"
#include "app/cli/finding_reports.h"
#include "app/cli/terminal.h"
#include "core/base/platform.h"
#include "core/base/ranges.h"
#include "core/check/baseline.h"
#include "core/check/outside_files.h"
#include "core/edit/overwriting.h"
#include "core/load/loading.h"
#include "core/records/fixes.h"
#include "core/records/records.h"
#include "core/settings/user_settings.h"
#include "core/source/commit.h"

#include <QDir>

namespace fixtura::cli
{
namespace
{

/// Saves all the files or none.
Result<> applySafeFixes(const Invocation& invocation, OpenProject& project)
{
    const SnapshotPtr snapshot = project.evaluate(Project::Purpose::FirstLook);
    const Findings fixable = safelyFixable(*snapshot);
    const auto edits = applyFirstFixes(*snapshot, fixable);
    FIXTURA_TRY(edits);
    FIXTURA_TRY(changeProject(invocation, project, *snapshot, *edits));
    for (const LineChange& change : lineChanges(*edits))
        printError(u"%1:%2: %3 → %4"_s.arg(change.path, QString::number(change.line), change.before, change.after));
    if (!invocation.isSet(u"dry-run"_s))
        printError(Tr::tr("Fixed %n finding(s).", nullptr, int(fixable.size())));
    return {};
}

Outcome writeBaseline(const QString& given, const Snapshot& snapshot)
{
    const QString text = Baseline::textOf(snapshot);
    if (given == u"-") {
        print(text);
        return Exit::Done;
    }
    const QString path = QFileInfo(given).absoluteFilePath();
    // Another kind of file is not overwritten.
    if (QFileInfo(path).size() > 0)
        FIXTURA_TRY(Baseline::read({}, path));
    const auto changes = overwriteFiles(snapshot.root, {{path, text}});
    FIXTURA_TRY(changes);
    FIXTURA_TRY(commit(snapshot.root, *changes));
    printError(Tr::tr("Wrote %1.").arg(path));
    return Exit::Done;
}

QString summaryOf(const Snapshot& snapshot, int errors, int warnings)
{
    QStringList parts{Tr::tr("%n set(s)", nullptr, int(snapshot.sets.size())), Tr::tr("%n error(s)", nullptr, errors),
                      Tr::tr("%n warning(s)", nullptr, warnings)};
    if (!snapshot.accepted.isEmpty())
        parts.append(Tr::tr("%n finding(s) in the baseline", nullptr, int(snapshot.accepted.size())));
    return parts.join(u", "_s);
}

Outcome check(const Invocation& invocation)
{
    const auto format = invocation.choice(u"format"_s, QStringList{u"text"_s} + reportFormats());
    FIXTURA_TRY(format);
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    project->options.secrets = Secrets::Withheld;
    const bool validates = invocation.isSet(u"validate"_s);
    if (validates && project->options.appCommand.isEmpty())
        project->options.appCommand = appCommandOf(project->root);
    if (invocation.isSet(u"baseline"_s))
        project->options.baseline = QFileInfo(invocation.value(u"baseline"_s)).absoluteFilePath();
    if (invocation.isSet(u"fix"_s))
        FIXTURA_TRY(applySafeFixes(invocation, *project));
    const SnapshotPtr snapshot = project->evaluate(validates ? Project::Purpose::Validate : Project::Purpose::Check);
    if (invocation.isSet(u"write-baseline"_s))
        return writeBaseline(invocation.value(u"write-baseline"_s), *snapshot);
    const Findings findings = withoutOutsideValues(*snapshot, snapshot->findings);
    const int errors = countOf(findings, Severity::Error);
    const int warnings = countOf(findings, Severity::Warning);

    if (*format != u"text") {
        print(reportOf(*project, *snapshot, findings, *format, invocation.isSet(u"strict"_s)));
    } else {
        const bool isForTerminal = platform::isTerminal(stdout);
        for (const Finding& finding : findings) {
            if (isForTerminal)
                printLine(illustrate(finding, project->describe(finding)));
            else
                printLine(project->describe(finding));
        }
    }
    FIXTURA_TRY(chooseSets(*snapshot, {}));
    if (isOneOf(*format, u"text", u"github"))
        printError(summaryOf(*snapshot, errors, warnings));
    if (errors > 0 || (warnings > 0 && invocation.isSet(u"strict"_s)))
        return Exit::Failed;
    return Exit::Done;
}

} // namespace

Verb checkVerb()
{
    const QList<QCommandLineOption> options = {
        {u"format"_s, Tr::tr("One of: %1.").arg(u"text, "_s + reportFormats().join(u", "_s)), u"FORMAT"_s, u"text"_s},
        {u"strict"_s, Tr::tr("Fail on warnings too.")},
        {u"fix"_s, Tr::tr("First apply the fixes that need no judgement.")},
        {u"validate"_s, Tr::tr("Run the models' validations in the test database. Implies --use-app.")},
        {u"baseline"_s, Tr::tr("Pass over the findings that this file lists."), u"FILE"_s},
        {u"write-baseline"_s, Tr::tr("List the present findings in this file."), u"FILE"_s},
        dryRunOption(),
        yesOption()};
    return {.name = u"check"_s,
            .arguments = u"[DIR]"_s,
            .summary = Tr::tr("Report the mistakes in the fixtures."),
            .options = options + projectOptions(),
            .run = check,
            .takesAppBelow = true};
}

} // namespace fixtura::cli
