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

std::vector<qsizetype> matchRows(const TableRows& rows, const StoredTable& stored)
{
    std::vector<qsizetype> matches(size_t(rows.size()), -1);
    if (stored.rowCount() == 0)
        return matches;
    // In one table some rows may bring their key while the database numbers the others.
    const auto matchBy = [&](const QStringList& columns, bool isKey, std::vector<bool>& taken) {
        const KeyReader identity(stored, rows.table(), columns);
        QMultiHash<Value, qsizetype> unmatched;
        for (qsizetype row = stored.rowCount() - 1; row >= 0; --row) {
            if (!taken[size_t(row)])
                unmatched.insert(identity.parts(row), row);
        }
        for (qsizetype row = 0; row < rows.size(); ++row) {
            const bool givesKey = !makeKey(rows.typedValues(row, rows.table().primaryKey)).isNull();
            const auto found =
                givesKey == isKey ? unmatched.constFind(rows.typedValues(row, columns)) : unmatched.cend();
            if (found != unmatched.cend()) {
                matches[size_t(row)] = *found;
                taken[size_t(*found)] = true;
                unmatched.erase(found);
            }
        }
    };
    std::vector<bool> taken(size_t(stored.rowCount()));
    matchBy(rows.table().primaryKey, true, taken);
    if (const QStringList identity = rows.identityColumns(); identity != rows.table().primaryKey)
        matchBy(identity, false, taken);
    return matches;
}

} // namespace fixtura
