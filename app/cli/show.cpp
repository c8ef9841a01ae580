#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/export/row_export.h"
#include "core/load/loading.h"

namespace fixtura::cli
{
namespace
{

Outcome show(const Invocation& invocation)
{
    const auto format = rowFormatNamed(invocation.value(u"format"_s));
    if (!format)
        return wrongUsage(Tr::tr("--format takes one of: %1.").arg(u"table, json, yaml, csv"_s));
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluateToShow(invocation.argument(1));
    const auto set = snapshot->requireSet(invocation.argument(1));
    QList<SetPtr> shown;
    if (set)
        shown.append(*set);
    project->printFindings(*snapshot, shown);
    FIXTURA_TRY(set);
    if ((*set)->isStale())
        return Exit::Failed;
    QList<int> rows;
    for (const QString& label : invocation.argumentsFrom(2)) {
        const auto found = snapshot->requireRow((*set)->name, label);
        FIXTURA_TRY(found);
        rows.append(found->row);
    }
    print(exportRows(**set, *format, rows));
    if (blockersOf(*snapshot, {*set}).isEmpty())
        return Exit::Done;
    return Exit::Failed;
}

} // namespace

Verb showVerb()
{
    const QCommandLineOption format(u"format"_s, Tr::tr("One of: %1.").arg(u"table, json, yaml, csv"_s), u"FORMAT"_s,
                                    u"table"_s);
    return {u"show"_s, u"[DIR] SET [LABEL...]"_s, Tr::tr("Print the rows that the database will get."),
            QList{format} + projectOptions(), show};
}

} // namespace fixtura::cli
