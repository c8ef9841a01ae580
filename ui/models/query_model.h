#pragma once

#include "core/query/fixture_query.h"

#include <QAbstractTableModel>

namespace fixtura::ui
{

/// The result of a query over the fixtures.
class QueryModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setResult(const SnapshotPtr& snapshot, QueryResult result);
    [[nodiscard]] RowRef recordAt(const QModelIndex& cell) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_result.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_result.headings.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role = Qt::DisplayRole) const override;

private:
    SnapshotPtr m_snapshot;
    QueryResult m_result;
};

} // namespace fixtura::ui
