#include "core/load/old_orphans.h"

#include "core/load/foreign_keys.h"
#include "core/load/table_family.h"

namespace fixtura
{
namespace
{

/// PostgreSQL checks all rows again when it gets a key back, unless that is NOT VALID. Under a key that refuses, the
/// user is asked to have orphans deleted.
bool canSpareOrphans(const Table& table, const ForeignKey& key, Engine engine)
{
    const Column* column = key.columns.size() == 1 ? table.column(key.columns.first()) : nullptr;
    if (!column || column->type != ColumnType::Integer || key.onDelete == ForeignKey::OnDelete::Refuse)
        return false;
    return engine != Engine::Postgresql || key.sparesOldRows;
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
            if (!changing.contains(key.targetTable) || m_ids.contains(&key) ||
                !canSpareOrphans(table, key, connection.spec().engine))
                continue;
            const auto ids = readDanglingIds(connection, catalog, table, key);
            FIXTURA_TRY(ids);
            m_ids.emplace(&key, *ids);
        }
    }
    return {};
}

QSet<qint64> OldOrphans::of(const ForeignKey& key) const
{
    const auto found = m_ids.find(&key);
    return found == m_ids.end() ? QSet<qint64>() : found->second;
}

} // namespace fixtura
