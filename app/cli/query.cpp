#include "app/cli/activity.h"
#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/export/query_export.h"
#include "core/load/loading.h"

namespace fixtura::cli
{
namespace
{

Outcome query(const Invocation& invocation)
{
    const auto format = invocation.choice(u"format"_s, {u"table"_s, u"json"_s, u"csv"_s});
    FIXTURA_TRY(format);
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate();
    const auto result =
        whileShowing(Tr::tr("Running the query…"), [&] { return queryFixtures(*snapshot, invocation.argument(1)); });
    FIXTURA_TRY(result);
    project->printFindings(*snapshot, result->setsRead, Severity::Error);
    print(exportQueryResult(*result, rowFormatNamed(*format).value_or(RowFormat::Table)));
    if (!result->setsRead.isEmpty() && !blockersOf(*snapshot, result->setsRead).isEmpty())
        return Exit::Failed;
    return Exit::Done;
}

} // namespace

Verb queryVerb()
{
    const QCommandLineOption format(u"format"_s, Tr::tr("One of: %1.").arg(u"table, json, csv"_s), u"FORMAT"_s,
                                    u"table"_s);
    return {u"query"_s, u"[DIR] SQL"_s, Tr::tr("Run a SELECT over the fixtures' rows, without a database."),
            QList{format} + projectOptions(), query};
}

} // namespace fixtura::cli
