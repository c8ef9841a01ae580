#pragma once

#include "core/schema/schema.h"

namespace fixtura
{

/// The tables, and their child tables and partitions at any depth.
[[nodiscard]] QStringList withDescendants(const Schema& catalog, QStringList tables);
/// The tables of which it is a partition, the nearest first.
[[nodiscard]] QStringList ancestorsOf(const Schema& catalog, const QString& table);
/// Every table that loses rows when these do.
[[nodiscard]] QStringList withRelatives(const Schema& catalog, const QStringList& tables);

} // namespace fixtura
