#include "ui/support/message_bar.h"

#include "ui/support/theme.h"
#include "ui/support/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace fixtura::ui
{

MessageBar::MessageBar(QWidget* parent)
    : QFrame(parent), m_icon(new QLabel), m_text(plainLabel()), m_button(new QPushButton)
{
    auto* close = new QToolButton;
    close->setDefaultAction(makeAction(
        this, u"dismiss"_s, Tr::tr("Dismiss"), {}, [this] { hide(); }, u"close"_s));
    close->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 4, 4, 4);
    layout->addWidget(m_icon);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_button);
    layout->addWidget(close);
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(m_action, {})();
    });
    hide();
}

void MessageBar::post(Severity severity, const QString& text, const QString& actionText, std::function<void()> action)
{
    m_severity = severity;
    m_action = std::move(action);
    m_icon->setPixmap(iconOf(severity).pixmap(16));
    m_icon->setAccessibleName(titleOf(severity));
    m_text->setText(text);
    m_button->setText(actionText);
    m_button->setVisible(bool(m_action));
    show();
    update();
}

QString MessageBar::text() const
{
    return isHidden() ? QString() : m_text->text();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(rect(), blend(palette().base().color(), colourOf(m_severity), 0.14F));
}

} // namespace fixtura::ui
