#include "core/plan/policy.h"

#include "core/base/controls.h"
#include "core/database/dialect.h"

namespace fixtura
{

bool isProductionName(const QString& environment)
{
    const QString name = environment.toLower();
    return name == u"prod" || name.contains(u"production");
}

Result<bool> isProduction(Connection& connection, const Schema& catalog, const QStringList& protectedEnvironments)
{
    const auto isProtected = [&](const QString& name) {
        return isProductionName(name) || protectedEnvironments.contains(name);
    };
    for (const Table& table : catalog.tables) {
        if (!table.name.endsWith(u"ar_internal_metadata"))
            continue;
        const Dialect& dialect = connection.dialect();
        const auto rows = connection.select(u"SELECT %1 FROM %2 WHERE %3 = 'environment'"_s.arg(
            dialect.quoteName(u"value"_s), dialect.quoteTable(table), dialect.quoteName(u"key"_s)));
        // Off the search path it may be another app's, and closed to this role.
        if (!rows && table.name.contains(u'.'))
            continue;
        FIXTURA_TRY(rows);
        if (!rows->empty() && isProtected(rows->front()[0].toString()))
            return true;
    }
    return isProtected(connection.spec().environment);
}

Result<> refuseProduction(const ConnectionSpec& spec, bool isProduction, const LoadOptions& options)
{
    if (!isProduction || options.allowedProduction.split(u',').contains(spec.shortName()))
        return {};
    return Error{
        Tr::tr("%1 is a production database, so nothing was changed. To continue anyway, pass --allow-production %1")
            .arg(spec.shortName())};
}

Result<> refuseProduction(const QList<LoadJob>& jobs, const LoadOptions& options)
{
    for (const LoadJob& job : jobs)
        FIXTURA_TRY(refuseProduction(job.spec, isProductionName(job.spec.environment), options));
    return {};
}

bool permits(const LoadOptions& options, const Plan& plan)
{
    if (plan.leavesOrphans() && !options.deletesOrphans)
        return false;
    return bool(refuseProduction(plan.spec, plan.isProduction, options));
}

QStringList reasonsToAsk(const Plan& plan, Caution caution)
{
    QStringList reasons;
    if (plan.isFirstLoad && !plan.spec.isOnThisMachine())
        reasons.append(Tr::tr("This is the first load into this database on %1, which may be another machine.")
                           .arg(plan.spec.serverName()));
    if (caution == Caution::BeforeDeleting && plan.deletesRows())
        reasons.append(Tr::tr("This deletes the rows that these tables hold now."));
    if (const qsizetype count = plan.handMadeRows(); count > 0)
        reasons.append(
            Tr::tr("%n row(s) made or edited by hand will be changed or removed. You can bring them back (%1).",
                   nullptr, int(count))
                .arg(nameOf(Control::Restore)));
    if (!plan.dependents.isEmpty())
        reasons.append(Tr::tr("Rows of tables that are not loaded will be changed or removed."));
    for (auto table = plan.rowsAtRisk.cbegin(); table != plan.rowsAtRisk.cend(); ++table) {
        reasons.append(Tr::tr("%1 has %n hand-made row(s) that a trigger or a conflict clause may change or remove.",
                              nullptr, int(*table))
                           .arg(table.key()));
    }
    return reasons + plan.caveats;
}

bool needsReview(const Plan& plan, const LoadOptions& options, Caution caution)
{
    return !permits(options, plan) || !reasonsToAsk(plan, caution).isEmpty();
}

QString describeTarget(const Plan& plan)
{
    const ConnectionSpec& spec = plan.spec;
    if (spec.isFile())
        return Tr::tr("%1 on this machine, file %2").arg(nameOf(spec.engine), spec.database);
    if (plan.schema.isEmpty())
        return Tr::tr("%1 on %2, database %3").arg(nameOf(spec.engine), spec.serverName(), spec.database);
    return Tr::tr("%1 on %2, database %3, schema %4")
        .arg(nameOf(spec.engine), spec.serverName(), spec.database, plan.schema);
}

} // namespace fixtura
