#pragma once

#include "core/plan/batch.h"

namespace fixtura
{

/// What applyOnDelete() would do to one table.
struct Dependent {
    QString table;
    QString targetTable;
    ForeignKey::OnDelete action = ForeignKey::OnDelete::Refuse;
    qsizetype affectedRows = 0;
    qsizetype allRows = 0;

    [[nodiscard]] QString describe() const;
};

/// What applyOnDelete() would do. It writes nothing.
Result<QList<Dependent>> foreseeDependents(Connection& connection, const Schema& catalog,
                                           const std::vector<TableRows>& loaded);

} // namespace fixtura
