#include "ui/support/theme.h"

#include "core/base/assertion.h"
#include "core/settings/user_settings.h"
#include "core/source/files.h"
#include "ui/support/calm_style.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QStyle>
#include <QSvgRenderer>

namespace fixtura::ui
{
namespace
{

class TintedIcon final : public QIconEngine
{
public:
    TintedIcon(QString name, const QColor& colour) : m_name(std::move(name)), m_colour(colour) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(m_name, m_colour); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour = colourFor(mode);
        const QString key = u"fixtura/%1/%2/%3x%4"_s.arg(m_name, colour.name()).arg(size.width()).arg(size.height());
        QPixmap image;
        if (size.isEmpty() || QPixmapCache::find(key, &image))
            return image;
        image = QPixmap(size);
        image.fill(Qt::transparent);
        if (auto svg = readFile(u":/icons/%1.svg"_s.arg(m_name))) {
            QPainter painter(&image);
            QSvgRenderer(svg->replace("currentColor", colour.name().toLatin1())).render(&painter);
        }
        QPixmapCache::insert(key, image);
        return image;
    }

private:
    [[nodiscard]] QColor colourFor(QIcon::Mode mode) const
    {
        const QPalette palette = QApplication::palette();
        if (mode == QIcon::Disabled)
            return blend(palette.windowText().color(), palette.window().color(), 0.65F);
        if (mode == QIcon::Selected)
            return palette.highlightedText().color();
        if (m_colour.isValid())
            return m_colour;
        return palette.windowText().color();
    }

    QString m_name;
    QColor m_colour;
};

QPalette makePalette(const QColor& window, const QColor& base, const QColor& text, const QColor& link)
{
    QPalette palette(window, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(text, window, 0.55F));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.03F));
    palette.setColor(QPalette::PlaceholderText, blend(text, base, 0.5F));
    palette.setColor(QPalette::Highlight, QColor(0x2f6fbf));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, link);
    return palette;
}

} // namespace

QIcon icon(const QString& name, const QColor& colour)
{
    return QIcon(new TintedIcon(name, colour));
}

QIcon applicationIcon()
{
    return icon(u"fixtura"_s);
}

QIcon iconOf(Severity severity)
{
    return icon(nameOf(severity), colourOf(severity));
}

QColor colourOf(Severity severity)
{
    constexpr QRgb onLight[] = {0xc62828, 0xa86400, 0x2f6fbf};
    constexpr QRgb onDark[] = {0xff7b72, 0xe3b341, 0x79b8ff};
    FIXTURA_ASSERT(size_t(severity) < std::size(onLight));
    if (isDark(QApplication::palette()))
        return onDark[size_t(severity)];
    return onLight[size_t(severity)];
}

QColor colourOfChanges()
{
    return QColor::fromRgb(isDark(QApplication::palette()) ? 0x56d364 : 0x1a7f37);
}

QString titleOf(Severity severity)
{
    if (severity == Severity::Error)
        return Tr::tr("Error");
    if (severity == Severity::Warning)
        return Tr::tr("Warning");
    return Tr::tr("Note");
}

bool isDark(const QPalette& palette)
{
    return palette.base().color().lightness() < palette.text().color().lightness();
}

QColor blend(const QColor& from, const QColor& to, float share)
{
    const auto mix = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

QColor dimmedText(const QPalette& palette)
{
    return blend(palette.text().color(), palette.base().color(), 0.42F);
}

Appearance chosenAppearance()
{
    return Appearance(std::clamp(UserSettings().value(u"appearance"_s).toInt(), 0, 2));
}

void applyAppearance(Appearance appearance)
{
    // Other styles paint some parts in the system's colours, whatever the palette says.
    static const QString systemStyle = QApplication::style()->name();
    QApplication::setStyle(new CalmStyle(appearance == Appearance::System ? systemStyle : u"fusion"_s));
    if (appearance == Appearance::Dark)
        QApplication::setPalette(makePalette(QColor(0x2d3035), QColor(0x1e2024), QColor(0xe4e6ea), QColor(0x79b8ff)));
    else if (appearance == Appearance::Light)
        QApplication::setPalette(makePalette(QColor(0xf1f2f4), Qt::white, QColor(0x1d2025), QColor(0x1a5fb4)));
    else
        QApplication::setPalette(QPalette());
}

QString plainToolTip(const QString& text)
{
    if (text.isEmpty())
        return text;
    return u"<p style='white-space:pre-wrap'>%1</p>"_s.arg(text.toHtmlEscaped());
}

QString plainTitle(QString text)
{
    return text.replace(u'&', u"&&"_s);
}

} // namespace fixtura::ui
