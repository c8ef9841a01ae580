#include "core/plan/old_orphans.h"

#include "core/plan/table_family.h"

namespace fixtura
{

Result<> OldOrphans::noteKeysInto(const QStringList& targets, Connection& connection, const Schema& catalog,
                                  const std::vector<TableRows>& loaded)
{
    const QStringList replaced = withDescendants(catalog, tableNamesOf(loaded));
    const QStringList changing = withRelatives(catalog, targets);
    for (const Table& table : catalog.tables) {
        if (replaced.contains(table.name))
            continue;
        for (const ForeignKey& key : table.foreignKeys) {
            if (!changing.contains(key.targetTable) || m_values.contains(&key))
                continue;
            const auto values = readDanglingValues(connection, catalog, table, key);
            FIXTURA_TRY(values);
            m_values.emplace(&key, *values);
        }
    }
    return {};
}

Result<QStringList> OldOrphans::tablesWithAdopted(Connection& connection, const Schema& catalog) const
{
    QStringList names;
    for (const Table& table : catalog.tables) {
        for (const ForeignKey& key : table.foreignKeys) {
            const QSet<Value> before = of(key).keys;
            if (before.isEmpty())
                continue;
            const auto now = readDanglingValues(connection, catalog, table, key);
            FIXTURA_TRY(now);
            if (!now->keys.contains(before))
                names.append(table.name);
        }
    }
    return names;
}

DanglingValues OldOrphans::of(const ForeignKey& key) const
{
    const auto found = m_values.find(&key);
    if (found == m_values.end())
        return DanglingValues();
    return found->second;
}

} // namespace fixtura
