#include "ui/models/record_model.h"

namespace fixtura::ui
{

void RecordModel::show(SetModel* rows, int position)
{
    int count = 0;
    QModelIndex record;
    if (rows) {
        count = rows->columnCount();
        record = rows->index(position, 0);
    }
    const bool isOtherShape = rows != m_rows || count != m_rowCount;
    if (isOtherShape)
        beginResetModel();
    m_rows = rows;
    m_record = record;
    m_rowCount = count;
    if (isOtherShape) {
        endResetModel();
    } else if (count > 0) {
        emit dataChanged(index(0, 0), index(count - 1, 0));
        emit headerDataChanged(Qt::Vertical, 0, count - 1);
    }
}

QModelIndex RecordModel::cellOf(const QModelIndex& index) const
{
    if (!m_rows || !index.isValid())
        return {};
    return m_rows->index(m_record.row(), index.row());
}

QVariant RecordModel::data(const QModelIndex& index, int role) const
{
    return cellOf(index).data(role);
}

QVariant RecordModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (!m_rows || orientation == Qt::Horizontal)
        return {};
    return m_rows->headerData(section, Qt::Horizontal, role);
}

Qt::ItemFlags RecordModel::flags(const QModelIndex& index) const
{
    return cellOf(index).flags();
}

bool RecordModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const QModelIndex cell = cellOf(index);
    if (!cell.isValid())
        return false;
    return m_rows->setData(cell, value, role);
}

} // namespace fixtura::ui
