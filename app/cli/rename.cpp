#include "core/renaming/rename.h"

#include "app/cli/changing_files.h"
#include "app/cli/terminal.h"

namespace fixtura::cli
{
namespace
{

Outcome renameRecord(const Invocation& invocation)
{
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate(Project::Purpose::Preview);
    const auto renaming =
        renameLabel(*snapshot, invocation.argument(1), invocation.argument(2), invocation.argument(3));
    FIXTURA_TRY(renaming);
    FIXTURA_TRY(changeProject(invocation, *project, *snapshot, renaming->edits));
    printChangedLines(renaming->edits);
    for (const QString& warning : renaming->warnings)
        printError(warning);
    return Exit::Done;
}

} // namespace

Verb renameVerb()
{
    return {u"rename"_s, u"[DIR] SET OLD NEW"_s, Tr::tr("Rename a label in fixtures and tests."),
            QList{dryRunOption(), yesOption()} + projectOptions(), renameRecord};
}

} // namespace fixtura::cli
