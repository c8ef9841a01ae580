#include "app/cli/changing_files.h"
#include "core/records/records.h"

namespace fixtura::cli
{
namespace
{

Outcome addRecord(const Invocation& invocation)
{
    const auto values = Invocation::pairs(invocation.argumentsFrom(3), Invocation::Split::AtFirst);
    FIXTURA_TRY(values);
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate(Project::Purpose::Preview);
    const auto changes = addRecords(*snapshot, invocation.argument(1), {invocation.argument(2)}, *values);
    FIXTURA_TRY(changes);
    FIXTURA_TRY(changeProject(invocation, *project, *snapshot, *changes));
    printAddedLines(*changes);
    return Exit::Done;
}

} // namespace

Verb addVerb()
{
    return {u"add"_s, u"[DIR] SET LABEL [COLUMN=VALUE...]"_s,
            Tr::tr("Add a record, with the parents that it requires."),
            QList{dryRunOption(), yesOption()} + projectOptions(), addRecord};
}

} // namespace fixtura::cli
