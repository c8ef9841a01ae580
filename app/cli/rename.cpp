#include "core/edit/rename.h"

#include "app/cli/output_files.h"
#include "app/cli/terminal.h"

namespace fixtura::cli
{
namespace
{

Outcome renameRecord(const Invocation& invocation)
{
    const auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const auto renaming = renameLabel(*project->evaluate(Project::Purpose::Preview), invocation.argument(1),
                                      invocation.argument(2), invocation.argument(3));
    FIXTURA_TRY(renaming);
    if (!invocation.isSet(u"dry-run"_s))
        FIXTURA_TRY(saveEdits(invocation, project->root, renaming->edits.files().values()));
    for (const LineChange& change : lineChanges(renaming->edits))
        printLine(asOneSafeLine(u"%1:%2: %3"_s.arg(change.path, QString::number(change.line), change.after)));
    for (const QString& warning : renaming->warnings)
        printError(warning);
    return Exit::Done;
}

} // namespace

Verb renameVerb()
{
    const QCommandLineOption dryRun(u"dry-run"_s, Tr::tr("Print the lines that would change, and write nothing."));
    return {u"rename"_s, u"[DIR] SET OLD NEW"_s, Tr::tr("Rename a label in fixtures and tests."),
            QList{dryRun, yesOption()} + projectOptions(), renameRecord};
}

} // namespace fixtura::cli
