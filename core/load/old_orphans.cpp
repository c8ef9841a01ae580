#include "core/load/old_orphans.h"

#include "core/load/foreign_keys.h"
#include "core/load/table_family.h"

namespace fixtura
{
namespace
{

/// PostgreSQL checks all rows again when it gets a key back, unless that is NOT VALID. Under a key that refuses, the
/// user is asked to have orphans deleted.
bool canSpareOrphans(const ForeignKey& key, Engine engine)
{
    return key.onDelete != ForeignKey::OnDelete::Refuse && (engine != Engine::Postgresql || key.sparesOldRows);
}

} // namespace

Result<> OldOrphans::noteKeysInto(const QStringList& targets, Connection& connection, const Schema& catalog,
                                  const std::vector<TableRows>& loaded)
{
    const QStringList replaced = withDescendants(catalog, tableNamesOf(loaded));
    const QStringList changing = withRelatives(catalog, targets);
    for (const Table& table : catalog.tables) {
        if (replaced.contains(table.name))
            continue;
        for (const ForeignKey& key : table.foreignKeys) {
            if (!changing.contains(key.targetTable) || m_values.contains(&key) ||
                !canSpareOrphans(key, connection.spec().engine))
                continue;
            const auto values = readDanglingKeys(connection, catalog, table, key);
            FIXTURA_TRY(values);
            m_values.emplace(&key, *values);
        }
    }
    return {};
}

SqlRows OldOrphans::of(const ForeignKey& key) const
{
    const auto found = m_values.find(&key);
    return found == m_values.end() ? SqlRows() : found->second;
}

} // namespace fixtura
