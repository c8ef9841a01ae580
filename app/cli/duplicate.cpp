#include "app/cli/changing_files.h"
#include "app/cli/terminal.h"
#include "core/edit/duplication.h"
#include "core/edit/family.h"

#include <algorithm>

namespace fixtura::cli
{
namespace
{

Outcome duplicateFamily(const Invocation& invocation)
{
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate(Project::Purpose::Preview);
    const auto original = snapshot->requireRow(invocation.argument(1), invocation.argument(2));
    FIXTURA_TRY(original);
    const QStringList sets = invocation.list(u"with"_s);
    for (const QString& set : sets)
        FIXTURA_TRY(snapshot->requireSet(set));
    const QList<Relative> family =
        familyOf(*snapshot, *original, invocation.isSet(u"with-all"_s) ? std::nullopt : std::optional(sets));
    const QStringList labels = labelsForCopies(family, invocation.argument(3));
    QList<Duplicate> duplicates;
    for (const Relative& relative : family)
        duplicates.append({relative.record.set->name, relative.record.label(), labels[duplicates.size()]});
    const auto changes = duplicateRecords(*snapshot, duplicates);
    FIXTURA_TRY(changes);
    FIXTURA_TRY(changeProject(invocation, *project, *snapshot, *changes));
    printAddedLines(*changes);
    for (const QString& set : sets) {
        if (std::ranges::count(duplicates.mid(1), set, &Duplicate::set) == 0)
            printError(Tr::tr("No record of %1 uses one that was copied.").arg(set));
    }
    return Exit::Done;
}

} // namespace

Verb duplicateVerb()
{
    const QList<QCommandLineOption> options = {
        {u"with"_s, Tr::tr("Also copy the records of these sets that use it, at any depth."), u"SET,SET"_s},
        {u"with-all"_s, Tr::tr("The same for every set.")},
        dryRunOption(),
        yesOption()};
    return {u"duplicate"_s, u"[DIR] SET LABEL NEW_LABEL"_s, Tr::tr("Copy a record, and those that use it."),
            options + projectOptions(), duplicateFamily};
}

} // namespace fixtura::cli
