#include "app/cli/changing_files.h"
#include "app/cli/terminal.h"
#include "core/records/duplication.h"
#include "core/records/family.h"

#include <algorithm>

namespace fixtura::cli
{
namespace
{

void tellOfUncopiedDependents(const Snapshot& snapshot, RowRef original)
{
    QStringList sets;
    for (const Relative& relative : familyOf(snapshot, original).mid(1))
        sets.append(relative.record.set->name);
    sets.removeDuplicates();
    if (!sets.isEmpty())
        printError(
            Tr::tr(
                "The records of %1 that use the original were not copied. Pass --with or --with-all to copy them too.")
                .arg(abridged(sets.join(u", "_s), 300)));
}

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
    std::optional<QStringList> followed;
    if (!invocation.isSet(u"with-all"_s))
        followed = sets;
    const QList<Relative> family = familyOf(*snapshot, *original, followed);
    const QStringList labels = labelsForCopies(family, invocation.argument(3));
    QList<Duplicate> duplicates;
    for (const Relative& relative : family)
        duplicates.append({relative.record.set->name, relative.record.label(), labels[duplicates.size()]});
    const auto changes = duplicateRecords(*snapshot, duplicates);
    FIXTURA_TRY(changes);
    FIXTURA_TRY(changeProject(invocation, *project, *snapshot, *changes));
    printAddedLines(*changes);
    if (followed && followed->isEmpty())
        tellOfUncopiedDependents(*snapshot, *original);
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
