#include "ui/support/calm_style.h"

#include "core/base/ranges.h"
#include "ui/support/theme.h"

#include <QStyleOption>

namespace fixtura::ui
{

QSize CalmStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const
{
    const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
    if (type != CT_ItemViewItem)
        return usual;
    return {usual.width() + 8, std::max(usual.height(), option->fontMetrics.height() + 7)};
}

QIcon CalmStyle::standardIcon(StandardPixmap name, const QStyleOption* option, const QWidget* widget) const
{
    if (isOneOf(name, SP_TitleBarCloseButton, SP_DockWidgetCloseButton))
        return icon(u"close"_s);
    return QProxyStyle::standardIcon(name, option, widget);
}

int CalmStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* result) const
{
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, result);
}

void CalmStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    if (element == PE_IndicatorCheckBox && isDark(option->palette) &&
        qstyleoption_cast<const QStyleOptionButton*>(option)) {
        // Fusion darkens the window's colour for the frame, which on a dark window leaves none.
        QStyleOptionButton box = *qstyleoption_cast<const QStyleOptionButton*>(option);
        box.palette.setColor(QPalette::Window, dimmedText(option->palette));
        return QProxyStyle::drawPrimitive(element, &box, painter, widget);
    }
    if (element != PE_IndicatorTabClose)
        return QProxyStyle::drawPrimitive(element, option, painter, widget);
    const QRect place = alignedRect(option->direction, Qt::AlignCenter, {14, 14}, option->rect);
    icon(u"close"_s, option->state.testFlag(State_Raised) ? QColor() : dimmedText(option->palette))
        .paint(painter, place);
}

} // namespace fixtura::ui
