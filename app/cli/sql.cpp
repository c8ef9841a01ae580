#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/load/loading.h"
#include "core/load/sql_script.h"

namespace fixtura::cli
{
namespace
{

Outcome printScript(const Invocation& invocation)
{
    const auto engine = engineNamed(invocation.value(u"engine"_s));
    if (!engine)
        return wrongUsage(engine.error().message);
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate();
    // Its sandbox would only hold memory from here on.
    project->reader.reset();
    const auto sets = chooseSets(*snapshot, invocation.argumentsFrom(1));
    FIXTURA_TRY(sets);
    project->printFindings(*snapshot, *sets);
    if (!requireLoadable(*snapshot, *sets))
        return Exit::Failed;
    FIXTURA_TRY(writeSqlScript(*sets, *engine, print));
    return Exit::Done;
}

} // namespace

Verb sqlVerb()
{
    const QCommandLineOption engine(u"engine"_s, Tr::tr("One of: %1.").arg(u"sqlite, postgresql, mysql"_s), u"NAME"_s,
                                    u"sqlite"_s);
    return {u"sql"_s, u"[DIR] [SET...]"_s, Tr::tr("Print an SQL script that loads the fixtures."),
            QList{engine} + projectOptions(), printScript};
}

} // namespace fixtura::cli
