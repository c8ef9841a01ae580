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
    m_lifetime.setSingleShot(true);
    connect(&m_lifetime, &QTimer::timeout, this, &MessageBar::expire);
    parent->installEventFilter(this);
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
    raise();
    place();
    update();
    constexpr int millisecondsPerCharacter = 60;
    if (severity == Severity::Error)
        m_lifetime.stop();
    else
        m_lifetime.start(4000 + int(text.size()) * millisecondsPerCharacter);
}

void MessageBar::hideError()
{
    if (m_severity == Severity::Error)
        hide();
}

void MessageBar::expire()
{
    if (underMouse())
        m_lifetime.start();
    else
        hide();
}

void MessageBar::place()
{
    constexpr int margin = 28;
    const QSize room = parentWidget()->size();
    int controls = 90;
    if (!m_button->isHidden())
        controls += m_button->sizeHint().width();
    const int width = std::min(fontMetrics().size(0, m_text->text()).width() + controls, room.width() - 2 * margin);
    const int height = std::min(heightForWidth(width), room.height() / 2);
    setGeometry((room.width() - width) / 2, room.height() - height - margin, width, height);
}

bool MessageBar::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == parent() && event->type() == QEvent::Resize)
        place();
    return QFrame::eventFilter(watched, event);
}

QString MessageBar::text() const
{
    if (isHidden())
        return {};
    return m_text->text();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colourOf(m_severity));
    painter.setBrush(blend(palette().base().color(), colourOf(m_severity), 0.14F));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
}

} // namespace fixtura::ui
