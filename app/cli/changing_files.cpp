#include "app/cli/changing_files.h"

#include "app/cli/activity.h"
#include "app/cli/terminal.h"
#include "core/changes/trial.h"
#include "core/check/folding.h"
#include "core/edit/overwriting.h"
#include "core/source/commit.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura::cli
{
namespace
{

bool isDryRun(const Invocation& invocation)
{
    return invocation.optionNames().contains(u"dry-run");
}

Result<> ask(const Invocation& invocation, const QString& question)
{
    if (question.isEmpty() || invocation.isSet(u"yes"_s))
        return {};
    return confirm(question);
}

Result<> writeToDevice(const QString& path, const QString& text)
{
    QFile device(path);
    if (!device.open(QIODevice::WriteOnly | QIODevice::ExistingOnly | QIODevice::Unbuffered))
        return writeFailure(path, device.errorString());
    return writeAll(device, text.toUtf8());
}

void printFindingsOfNewRecords(const OpenProject& project, const Snapshot& after, const Intent& intent)
{
    Findings findings = after.allFindings;
    findings.removeIf([&](const Finding& finding) {
        return finding.severity == Severity::Note || !intent.added.contains({finding.set, finding.label});
    });
    for (const Finding& finding : foldByCause(findings))
        printError(project.describe(finding));
}

} // namespace

QCommandLineOption dryRunOption()
{
    return {u"dry-run"_s, Tr::tr("Print what would change, and write nothing.")};
}

Result<> changeProject(const Invocation& invocation, OpenProject& project, const Snapshot& before,
                       const ChangeSet& changes, const QString& question)
{
    if (changes.isEmpty())
        return {};
    // This comes first, since a refusal of the trial may quote those files.
    const QStringList outside = outsideRepository(project.root, changes.files().keys());
    for (const QString& path : outside)
        printError(Tr::tr("%1 lies outside the project's repository.").arg(path));
    if (!outside.isEmpty())
        FIXTURA_TRY(ask(invocation, Tr::tr("Change %n file(s) outside the repository?", nullptr, int(outside.size()))));
    const auto after =
        whileShowing(Tr::tr("Trying out the edit…"), [&] { return tryOut(changes, *project.reader, before); });
    FIXTURA_TRY(after);
    printFindingsOfNewRecords(project, **after, changes.intent);
    if (isDryRun(invocation))
        return {};
    FIXTURA_TRY(ask(invocation, question));
    return commit(project.root, changes);
}

QString questionAboutOverwriting(const ChangeSet& changes)
{
    const QStringList paths = overwrittenPaths(changes);
    if (paths.isEmpty())
        return {};
    return Tr::tr("Overwrite %1?").arg(paths.join(u", "_s));
}

Result<> writeOutputs(const Invocation& invocation, const QMap<QString, QString>& texts)
{
    if (texts.size() == 1 && isDeviceOrPipe(texts.firstKey())) {
        if (isDryRun(invocation))
            return Result<>();
        return writeToDevice(texts.firstKey(), texts.first());
    }
    const auto changes = overwriteFiles(QDir::currentPath(), texts);
    FIXTURA_TRY(changes);
    if (isDryRun(invocation))
        return {};
    FIXTURA_TRY(ask(invocation, questionAboutOverwriting(*changes)));
    return commit(QDir::currentPath(), *changes);
}

void printChangedLines(const ChangeSet& changes)
{
    for (const LineChange& change : lineChanges(changes)) {
        QString text = change.after;
        if (text.isEmpty())
            text = Tr::tr("(removed) %1").arg(change.before);
        printLine(asOneSafeLine(u"%1:%2: %3"_s.arg(change.path, QString::number(change.line), text)));
    }
}

void printAddedLines(const ChangeSet& changes)
{
    for (const FileEdits& file : changes.files()) {
        const SourcePtr after = file.applied();
        for (const TextEdit& edit : file.inverse()) {
            for (int at = edit.span.begin; at < edit.span.end; at = after->nextLineStart(at)) {
                const QStringView line = after->at({at, after->lineEnd(at)});
                if (!line.trimmed().isEmpty())
                    printLine(asOneSafeLine(placeOf(*after, at) + u": "_s + line.toString()));
            }
        }
    }
    for (const auto& [record, slot] : changes.intent.placeholders)
        printError(Tr::tr("Placeholder: %1 of %2 was made up.").arg(slot, record.first + u':' + record.second));
}

} // namespace fixtura::cli
