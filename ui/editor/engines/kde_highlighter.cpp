#include "core/base/text.h"
#include "ui/editor/highlighter.h"

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/Repository>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>

namespace fixtura::ui
{
namespace
{

using KSyntaxHighlighting::Repository;

const Repository& repository()
{
    static const Repository definitions;
    return definitions;
}

class KdeHighlighter final : public Highlighter, private KSyntaxHighlighting::AbstractHighlighter
{
public:
    KdeHighlighter(const QString& fileName, bool isDark)
    {
        setDefinition(repository().definitionForFileName(fileName));
        setTheme(repository().defaultTheme(isDark ? Repository::DarkTheme : Repository::LightTheme));
    }

    QList<LineFormats> highlight(const QStringList& lines) override
    {
        KSyntaxHighlighting::State state;
        for (const QString& line : lines) {
            m_formats.emplace_back();
            state = highlightLine(line, state);
        }
        return std::exchange(m_formats, {});
    }

private:
    void applyFormat(int offset, int length, const KSyntaxHighlighting::Format& format) override
    {
        if (length == 0 || format.isDefaultTextStyle(theme()))
            return;
        QTextCharFormat style;
        style.setForeground(format.textColor(theme()));
        style.setFontItalic(format.isItalic(theme()));
        style.setFontWeight(format.isBold(theme()) ? QFont::Bold : QFont::Normal);
        m_formats.last().append({offset, length, style});
    }

    QList<LineFormats> m_formats;
};

} // namespace

std::unique_ptr<Highlighter> Highlighter::create(const QString& fileName, bool isDark)
{
    return std::make_unique<KdeHighlighter>(fileName, isDark);
}

QString Highlighter::engineName()
{
    return u"KSyntaxHighlighting"_s;
}

} // namespace fixtura::ui
