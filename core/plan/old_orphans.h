#pragma once

#include "core/plan/foreign_keys.h"

#include <map>

namespace fixtura
{

/// The values of foreign keys that pointed at nothing before a load began. The load did not orphan their rows, so it
/// neither deletes them nor fails because of them.
class OldOrphans
{
public:
    /// Looks at the keys into these tables from those that are not loaded. It must come before they change.
    Result<> noteKeysInto(const QStringList& targets, Connection& connection, const Schema& catalog,
                          const std::vector<TableRows>& loaded);

    [[nodiscard]] DanglingValues of(const ForeignKey& key) const;
    /// The tables in which such a value now points at a row.
    Result<QStringList> tablesWithAdopted(Connection& connection, const Schema& catalog) const;

private:
    /// By the keys of the catalog, which must outlive this.
    std::map<const ForeignKey*, DanglingValues> m_values;
};

} // namespace fixtura
