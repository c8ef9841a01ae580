#include "ui/support/elided_label.h"

#include <QPainter>

namespace fixtura::ui
{

ElidedLabel::ElidedLabel(QWidget* parent) : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setMinimumWidth(1);
    setForegroundRole(QPalette::PlaceholderText);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    const QRect room = rect().adjusted(8, 0, -8, 0);
    QPainter(this).drawText(room, Qt::AlignVCenter, fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
}

} // namespace fixtura::ui
