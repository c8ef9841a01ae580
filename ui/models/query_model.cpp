#include "ui/models/query_model.h"

#include "core/records/clipboard.h"
#include "core/resolve/cast.h"
#include "ui/support/theme.h"

#include <QGuiApplication>
#include <QPalette>

namespace fixtura::ui
{

void QueryModel::setResult(const SnapshotPtr& snapshot, QueryResult result)
{
    beginResetModel();
    m_snapshot = snapshot;
    m_result = std::move(result);
    endResetModel();
}

RowRef QueryModel::recordAt(const QModelIndex& cell) const
{
    return m_result.recordAt(*m_snapshot, size_t(cell.row()), cell.column());
}

QVariant QueryModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Value& value = m_result.rows[size_t(index.row())][size_t(index.column())];
    QString text = u"NULL"_s;
    if (!value.isNull())
        text = displayText(value, {});
    const QPalette palette = QGuiApplication::palette();
    switch (role) {
    case Qt::DisplayRole: return abridged(text, 200);
    case Qt::EditRole: return clipboardCell(value.isNull() ? value : Value(text));
    case Qt::ToolTipRole: return plainToolTip(text.left(1000));
    case Qt::ForegroundRole:
        if (value.isNull())
            return dimmedText(palette);
        if (m_result.headings[index.column()].column == u"_label")
            return palette.link().color();
        return {};
    default: return {};
    }
}

QVariant QueryModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
        return m_result.headings.value(section).name;
    return QAbstractTableModel::headerData(section, orientation, role);
}

} // namespace fixtura::ui
