#pragma once

#include "core/load/batch.h"

#include <map>

namespace fixtura
{

/// The keys that pointed at nothing before a load. No deletion of the load's leads to their rows, so it neither
/// cascades into them nor minds them.
class OldOrphans
{
public:
    /// Looks at the keys into these tables from those that are not loaded. It must come before they change.
    Result<> noteKeysInto(const QStringList& targets, Connection& connection, const Schema& catalog,
                          const std::vector<TableRows>& loaded);

    /// For each, the wire values of the key's columns.
    [[nodiscard]] SqlRows of(const ForeignKey& key) const;

private:
    /// By the keys of the catalog, which must outlive this.
    std::map<const ForeignKey*, SqlRows> m_values;
};

} // namespace fixtura
