#include "ui/loading/destinations_delegate.h"

#include <QPainter>

namespace fixtura::ui
{
namespace
{

constexpr QMargins detailsMargins(26, 0, 8, 6);
constexpr int wrapping = Qt::TextWordWrap | Qt::AlignTop;

QSize sizeOfDetails(const QStyleOptionViewItem& option, const QModelIndex& index)
{
    constexpr int charactersInLine = 90;
    const QString details = index.data(DestinationsDelegate::detailsRole).toString();
    if (details.isEmpty())
        return {0, 0};
    const QRect room(0, 0, charactersInLine * option.fontMetrics.averageCharWidth(), 0);
    return option.fontMetrics.boundingRect(room, wrapping, details).size().grownBy(detailsMargins);
}

} // namespace

void DestinationsDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    QStyleOptionViewItem title = option;
    title.rect.setHeight(QStyledItemDelegate::sizeHint(option, index).height());
    QStyleOptionViewItem details = option;
    details.rect.setTop(title.rect.bottom() + 1);
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);

    painter->save();
    if (isSelected)
        painter->fillRect(option.rect, option.palette.highlight());
    QStyledItemDelegate::paint(painter, title, index);
    painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::PlaceholderText));
    painter->drawText(details.rect.marginsRemoved(detailsMargins), wrapping, index.data(detailsRole).toString());
    painter->restore();
}

QSize DestinationsDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const QSize title = QStyledItemDelegate::sizeHint(option, index);
    const QSize details = sizeOfDetails(option, index);
    return {std::max(title.width(), details.width()), title.height() + details.height()};
}

} // namespace fixtura::ui
