#pragma once

#include <QStyledItemDelegate>

namespace fixtura::ui
{

/// Paints an item's title, and below it lines of details, which wrap and are never cut off.
class DestinationsDelegate : public QStyledItemDelegate
{
public:
    static constexpr int detailsRole = Qt::UserRole + 1;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace fixtura::ui
