#include "core/load/load_job.h"

#include "core/database/dialect.h"

namespace fixtura
{

bool isProductionName(const QString& environment)
{
    return environment == u"prod" || environment.contains(u"production");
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

Error productionRefusal(const ConnectionSpec& spec)
{
    return {
        Tr::tr(
            "%1 is a production database, so nothing was changed. To go on all the same, name it: --allow-production %1")
            .arg(spec.shortName())};
}

} // namespace fixtura
