#include "app/cli/guarded_load.h"
#include "app/cli/terminal.h"
#include "core/base/parallel.h"
#include "core/check/checks.h"
#include "core/project/loading.h"

namespace fixtura::cli
{
namespace
{

Outcome loadSets(const Invocation& invocation)
{
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const auto databases = databasesOf(invocation, project->root);
    FIXTURA_TRY(databases);
    const bool creates = invocation.isSet(u"create"_s);
    FIXTURA_TRY(project->useCatalogWithoutSchema(*databases));
    const SideJob loadingDriver([engine = databases->first().engine] { Connection::loadDriver(engine); });
    const SnapshotPtr snapshot = project->evaluate();

    QStringList names = invocation.argumentsFrom(1);
    const QStringList needed = snapshot->setsNeededBy(names);
    if (invocation.isSet(u"with-needed"_s))
        names += needed;
    else if (!needed.isEmpty())
        printError(Tr::tr("These sets refer to %1, which --with-needed loads too.").arg(needed.join(u", "_s)));
    const auto sets = chooseSets(*snapshot, names);
    FIXTURA_TRY(sets);
    project->printFindings(*snapshot, *sets);
    if (const auto loadable = requireLoadable(*snapshot, *sets); !loadable)
        return Error{Tr::tr("Nothing was loaded. %1").arg(loadable.error().toString())};
    const auto jobs = jobsFor(*snapshot, *sets, *databases, creates ? CreateMissing::Yes : CreateMissing::No);
    FIXTURA_TRY(jobs);
    return runGuardedLoad(invocation, project->root, *jobs, {.appends = invocation.isSet(u"append"_s)});
}

} // namespace

Verb loadVerb()
{
    const QList<QCommandLineOption> options = {
        {u"create"_s, Tr::tr("Make a missing SQLite file and its tables from the schema.")},
        {u"append"_s, Tr::tr("Insert or update by primary key, and delete nothing.")},
        {u"with-needed"_s, Tr::tr("Also load the sets that the named ones refer to.")}};
    return {u"load"_s, u"DIR [SET...]"_s, Tr::tr("Load fixtures into a database, all or nothing."),
            options + guardedLoadOptions() + projectOptions(), loadSets};
}

} // namespace fixtura::cli
