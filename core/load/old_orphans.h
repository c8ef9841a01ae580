#pragma once

#include "core/load/batch.h"

#include <QSet>

#include <map>

namespace fixtura
{

/// The ids that pointed at nothing before a load. No deletion of the load's leads to their rows, so it neither cascades
/// into them nor minds them. Other keys are not kept, since collations and types decide which of those are equal.
class OldOrphans
{
public:
    /// Looks at the keys into these tables from those that are not loaded. It must come before they change.
    Result<> noteKeysInto(const QStringList& targets, Connection& connection, const Schema& catalog,
                          const std::vector<TableRows>& loaded);

    [[nodiscard]] QSet<qint64> of(const ForeignKey& key) const;

private:
    /// By the keys of the catalog, which must outlive this.
    std::map<const ForeignKey*, QSet<qint64>> m_ids;
};

} // namespace fixtura
