#include "ui/grid/label_header.h"

#include "ui/models/set_model.h"
#include "ui/support/theme.h"

#include <QPainter>

namespace fixtura::ui
{

LabelHeader::LabelHeader(QWidget* parent) : QHeaderView(Qt::Vertical, parent)
{
    setSectionsClickable(true);
    setSectionResizeMode(Fixed);
    setMinimumSectionSize(1);
    setDefaultSectionSize(fontMetrics().height() + 9);
}

int LabelHeader::widestLabel() const
{
    constexpr int sample = 200;
    const int rows = model()->rowCount();
    int widest = 0;
    for (int row = rows - 1; row >= 0; row -= std::max(rows / sample, 1))
        widest = std::max(widest, fontMetrics().horizontalAdvance(model()->headerData(row, Qt::Vertical).toString()));
    return widest;
}

void LabelHeader::setWidth(int width)
{
    if (width == m_width)
        return;
    m_width = width;
    emit geometriesChanged();
}

void LabelHeader::fitLabels()
{
    setWidth(std::clamp(widestLabel() + 34, m_width, 220));
}

void LabelHeader::fitWithin(int most)
{
    setWidth(std::min(widestLabel() + 14, most));
}

void LabelHeader::paintSection(QPainter* painter, const QRect& rect, int section) const
{
    QColor background = blend(palette().base().color(), palette().window().color(), 0.7F);
    if (selectionModel()->currentIndex().row() == section)
        background = blend(background, palette().color(QPalette::Active, QPalette::Highlight), 0.25F);
    painter->fillRect(rect, background);
    painter->setPen(blend(palette().window().color(), palette().windowText().color(), 0.14F));
    painter->drawLine(rect.bottomLeft(), rect.bottomRight());
    painter->drawLine(rect.topRight(), rect.bottomRight());
    if (model()->headerData(section, Qt::Vertical, SetModel::differsRole).toBool())
        painter->fillRect(rect.left(), rect.top(), 3, rect.height(), colourOfChanges());
    const auto mark = model()->headerData(section, Qt::Vertical, Qt::DecorationRole).value<QIcon>();
    mark.paint(painter, {rect.right() - 19, rect.center().y() - 6, 14, 14});
    const QRect room = rect.adjusted(6, 0, mark.isNull() ? -4 : -22, 0);
    painter->setPen(palette().windowText().color());
    painter->drawText(
        room, Qt::AlignVCenter,
        fontMetrics().elidedText(model()->headerData(section, Qt::Vertical).toString(), Qt::ElideMiddle, room.width()));
}

} // namespace fixtura::ui
