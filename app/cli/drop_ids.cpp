#include "app/cli/changing_files.h"
#include "app/cli/terminal.h"
#include "core/renaming/dropping_ids.h"

namespace fixtura::cli
{
namespace
{

Outcome dropIdsOfSets(const Invocation& invocation)
{
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate(Project::Purpose::Preview);
    const auto dropping = dropIds(*snapshot, invocation.argumentsFrom(1));
    FIXTURA_TRY(dropping);
    FIXTURA_TRY(changeProject(invocation, *project, *snapshot, dropping->edits));
    printChangedLines(dropping->edits);
    for (const QString& warning : dropping->warnings)
        printError(warning);
    return Exit::Done;
}

} // namespace

Verb dropIdsVerb()
{
    return {u"drop-ids"_s, u"[DIR] SET..."_s,
            Tr::tr("Replace explicit ids, and the numbers that refer to them, by labels."),
            QList{dryRunOption(), yesOption()} + projectOptions(), dropIdsOfSets};
}

} // namespace fixtura::cli
