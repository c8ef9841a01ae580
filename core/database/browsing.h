#pragma once

#include "core/database/stored_table.h"

namespace fixtura
{

/// How a person wants to see a stored table. The server sorts and filters, since only a page is read at a time.
struct BrowseOptions {
    [[nodiscard]] SelectOptions toSelectOptions(const Dialect& dialect, const Table& table) const;

    /// Empty for the order of the primary key.
    QString sortColumn;
    Qt::SortOrder sortOrder = Qt::AscendingOrder;
    /// A row passes if one of its values holds this text, or is one of the keys.
    QString filter;
    QStringList keys;
    /// If this names a column, then in place of that a row passes if it has just this wire value there.
    QString exactColumn;
    Value exactValue;
};

Result<qint64> countMatchingRows(Connection& connection, const Table& table, const QString& condition = {});

} // namespace fixtura
