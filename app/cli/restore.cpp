#include "app/cli/guarded_load.h"
#include "app/cli/terminal.h"
#include "core/export/row_export.h"
#include "core/load/load_backups.h"

namespace fixtura::cli
{
namespace
{

Outcome restore(const Invocation& invocation)
{
    const auto root = rootOf(invocation);
    FIXTURA_TRY(root);
    const auto databases = databasesOf(invocation, *root);
    FIXTURA_TRY(databases);
    if (invocation.isSet(u"list"_s)) {
        const auto loads = listBackups(*databases);
        FIXTURA_TRY(loads);
        QList<QStringList> lines;
        for (const LoadBackups& load : *loads)
            lines.append({QString::number(lines.size() + 1), load.describe()});
        print(alignColumns(lines));
        if (lines.isEmpty())
            printError(Tr::tr("This database has no load that can be undone."));
        else
            printError(Tr::tr(
                "Each line is a backup from before a load: its number for --back, the time, the rows and their tables."));
        return Exit::Done;
    }
    const int back = invocation.value(u"back"_s).toInt();
    if (back < 1)
        return wrongUsage(Tr::tr("--back takes a number from --list."));
    auto jobs = restoreJobs(*databases, back);
    if (jobs && invocation.isSet(u"skip-missing"_s))
        jobs = withoutWhatIsGone(*jobs);
    FIXTURA_TRY(jobs);
    return runGuardedLoad(invocation, *root, *jobs, {});
}

} // namespace

Verb restoreVerb()
{
    const QList<QCommandLineOption> options = {
        {u"list"_s, Tr::tr("List the loads that can be undone.")},
        {u"skip-missing"_s, Tr::tr("Leave out the tables and columns that the database no longer has.")},
        {u"back"_s, Tr::tr("Go back to before this load of the list (default: 1)."), u"N"_s, u"1"_s}};
    return {u"restore"_s, u"[DIR]"_s, Tr::tr("Bring back the rows from before the last load."),
            options + guardedLoadOptions(), restore};
}

} // namespace fixtura::cli
