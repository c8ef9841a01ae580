#include "app/cli/guarded_load.h"
#include "app/cli/terminal.h"
#include "core/base/parallel.h"
#include "core/load/prepare_load.h"
#include "core/project/selection.h"

namespace fixtura::cli
{
namespace
{

/// The options that would get a refused load further.
QStringList waysAround(const Snapshot& snapshot, const LoadRequest& request)
{
    const WaysAround around = waysAroundErrors(snapshot, request);
    QStringList ways;
    if (around.placeholders)
        ways.append(Tr::tr("With --placeholders the cells that cannot be evaluated are filled in."));
    if (around.partial && requireLoadable(snapshot, {}))
        ways.append(Tr::tr("With --partial the other records are loaded."));
    return ways;
}

Outcome loadSets(const Invocation& invocation)
{
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    FIXTURA_TRY(project->followFixtureVariables());
    const auto databases = databasesOf(invocation, project->root);
    FIXTURA_TRY(databases);
    const CreateMissing create = invocation.isSet(u"create"_s) ? CreateMissing::Yes : CreateMissing::No;
    const ConnectionSpec& primary = databases->first();
    const QFutureSynchronizer<void> loadingDriver(
        startInBackground([engine = primary.engine] { Connection::loadDriver(engine); }));
    const auto evaluated = project->evaluateFor(*databases);
    if (!evaluated && create == CreateMissing::Yes && primary.isMissingFile())
        return Error{Tr::tr("There is no schema file to make the tables from."), primary.database};
    FIXTURA_TRY(evaluated);
    const SnapshotPtr& snapshot = *evaluated;
    // Its sandbox would only hold memory from here on.
    project->reader.reset();

    const Needed needed = invocation.isSet(u"with-needed"_s) ? Needed::Included : Needed::LeftOut;
    QStringList items = invocation.argumentsFrom(1);
    if (items.isEmpty())
        items = qEnvironmentVariable("FIXTURES").split(u',', Qt::SkipEmptyParts);
    const auto selection = Selection::of(*snapshot, items, needed);
    FIXTURA_TRY(selection);
    if (!selection->missing.isEmpty())
        printError(Tr::tr("These sets refer to %1. Pass --with-needed to load those too.")
                       .arg(abridged(selection->missing.join(u", "_s), 1000)));
    const QList<SetPtr>& sets = selection->sets;
    project->printFindings(*snapshot, sets);
    const LoadRequest request{.sets = sets,
                              .databases = *databases,
                              .create = create,
                              .isPartial = invocation.isSet(u"partial"_s),
                              .usesPlaceholders = invocation.isSet(u"placeholders"_s),
                              .options = {.appends = invocation.isSet(u"append"_s),
                                          .allowedProduction = invocation.value(u"allow-production"_s)}};
    const auto prepared = prepareLoad(*snapshot, request);
    if (!prepared) {
        const QString message = Tr::tr("Nothing was loaded. %1").arg(prepared.error().toString());
        return Error{(QStringList{message} + waysAround(*snapshot, request)).join(u' ')};
    }
    for (const Placeholder& one : prepared->placeholders) {
        const QString message = Tr::tr("Placeholder: %1 gets %2.").arg(one.name(), one.valueText());
        printError(Error{message, one.reason.file, one.reason.line}.toString());
    }
    for (const LeftOut& one : prepared->leftOut) {
        const QString message = Tr::tr("Left out: %1. %2").arg(one.name(), one.reason.message);
        printError(Error{message, one.reason.file, one.reason.line}.toString());
    }
    return runGuardedLoad(invocation, project->root, prepared->jobs, request.options);
}

} // namespace

Verb loadVerb()
{
    const QList<QCommandLineOption> options = {
        {u"create"_s, Tr::tr("Make a missing SQLite file and its tables from the schema.")},
        {u"append"_s, Tr::tr("Insert or update by primary key, and delete nothing.")},
        {u"partial"_s, Tr::tr("Load every record that can be loaded, and name the others.")},
        {u"placeholders"_s, Tr::tr("Fill the cells that cannot be evaluated, and name them.")},
        {u"with-needed"_s, Tr::tr("Also load the sets and records that the named ones refer to.")}};
    return {u"load"_s, u"[DIR] [SET|SET:LABEL|@SELECTION...]"_s,
            Tr::tr("Load fixtures into a database, all or nothing."), options + guardedLoadOptions() + projectOptions(),
            loadSets};
}

} // namespace fixtura::cli
