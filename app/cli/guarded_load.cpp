#include "app/cli/guarded_load.h"

#include "app/cli/activity.h"
#include "app/cli/terminal.h"
#include "core/export/row_export.h"
#include "core/load/loading.h"
#include "core/plan/policy.h"

namespace fixtura::cli
{
namespace
{

QString describeRows(const TablePlan& table)
{
    QString text;
    for (const RowChange& row : table.details) {
        text += asOneSafeLine(u"%1 (%2)"_s.arg(row.describe(), table.table)) + u'\n';
        for (const CellChange& cell : row.cells)
            text += u"    "_s + asOneSafeLine(row.describe(cell)) + u'\n';
    }
    return text;
}

QString describePlan(const Plan& plan, bool withCells)
{
    QList<QStringList> lines{planTitles()};
    QString cells;
    for (const TablePlan& table : plan.tables) {
        lines.append(table.summary());
        if (withCells)
            cells += describeRows(table);
    }
    QString text = Tr::tr("Database: %1").arg(plan.spec.toUrl()) + u'\n' + alignColumns(lines) + cells;
    for (const QString& warning : plan.warnings() + reasonsToAsk(plan, Caution::BeforeLoss))
        text += asOneSafeLine(warning) + u'\n';
    return text;
}

Result<> reviewPlans(const Invocation& invocation, const QList<LoadJob>& jobs, const LoadOptions& options)
{
    const bool showsCells = invocation.isSet(u"cells"_s);
    const bool asks = !invocation.isSet(u"yes"_s) && !options.isDryRun;
    if (!asks && !options.isDryRun && !showsCells)
        return {};
    const auto plans = whileShowing(Tr::tr("Comparing the rows…"), [&] { return makePlans(jobs, options); });
    FIXTURA_TRY(plans);
    QStringList targets;
    bool deletes = false;
    for (const Plan& plan : *plans) {
        FIXTURA_TRY(refuseProduction(plan.spec, plan.isProduction, options));
        const bool needsConsent = !reasonsToAsk(plan, Caution::BeforeDeleting).isEmpty();
        if (options.isDryRun || showsCells)
            print(describePlan(plan, showsCells));
        else if (needsConsent)
            printErrorLines(describePlan(plan, false));
        if (needsConsent)
            targets.append(describeTarget(plan));
        if (plan.deletesRows())
            deletes = true;
    }
    if (!asks || targets.isEmpty())
        return {};
    QString question = Tr::tr("Write to %1?").arg(targets.join(u"; "_s));
    if (jobs.first().isRestore())
        question = Tr::tr("Restore the backup to %1?").arg(targets.join(u"; "_s));
    if (deletes)
        question.prepend(Tr::tr("This deletes the rows that these tables hold now.") + u' ');
    return confirm(question);
}

} // namespace

QList<QCommandLineOption> guardedLoadOptions()
{
    return databaseOptions() +
           QList<QCommandLineOption>{
               {u"dry-run"_s, Tr::tr("Print the plan, then load and roll back.")},
               {u"cells"_s, Tr::tr("Print the plan cell by cell.")},
               {u"delete-orphans"_s,
                Tr::tr("Delete the rows of other tables that refer to rows which the load removes.")},
               allowProductionOption(),
               yesOption()};
}

Outcome runGuardedLoad(const Invocation& invocation, const QString& root, const QList<LoadJob>& jobs,
                       LoadOptions options)
{
    options.isDryRun = invocation.isSet(u"dry-run"_s);
    options.listsRows = invocation.isSet(u"cells"_s);
    options.deletesOrphans = invocation.isSet(u"delete-orphans"_s);
    options.allowedProduction = invocation.value(u"allow-production"_s);
    FIXTURA_TRY(refuseProduction(jobs, options));
    FIXTURA_TRY(reviewPlans(invocation, jobs, options));
    const auto report = loadFixtures(root, jobs, options, terminalProgress());
    clearProgress();
    FIXTURA_TRY(report);
    for (const QString& warning : report->warnings)
        printError(warning);
    printLine(describeLoad(*report, jobs, options));
    return Exit::Done;
}

} // namespace fixtura::cli
