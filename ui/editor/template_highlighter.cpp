#include "core/erb/template.h"
#include "core/formats/fixture_file.h"
#include "ui/editor/highlighter.h"
#include "ui/support/theme.h"

#include <QPalette>

namespace fixtura::ui
{

TemplateHighlighter::TemplateHighlighter(const QString& fileName, const QPalette& palette)
    : m_host(Highlighter::create(fileName, isDark(palette)))
{
    if (formatOfPath(fileName) != Format::SingleFile)
        m_ruby = Highlighter::create(u"tag.rb"_s, isDark(palette));
    m_tag.setForeground(palette.text());
    m_tag.setFontWeight(QFont::Normal);
    m_tag.setBackground(blend(palette.base().color(), QColor(0x9b6bd3), 0.16F));
}

QList<LineFormats> TemplateHighlighter::highlight(const QStringList& lines)
{
    const QString text = lines.join(u'\n');
    std::vector<Segment> tags;
    if (m_ruby && hasErb(text))
        tags = splitTemplate(text);
    std::erase_if(tags, [](const Segment& segment) { return segment.kind == Segment::Kind::Text; });
    // The host language sees a word where a tag prints one and blanks where it does not, so that Ruby's quotes
    // and colons cannot mislead it.
    QString masked = text;
    for (const Segment& tag : tags)
        std::replace_if(
            masked.begin() + tag.span.begin, masked.begin() + tag.span.end, [](QChar c) { return c != u'\n'; },
            tag.kind == Segment::Kind::Output ? u'x' : u' ');
    QList<LineFormats> formats = m_host->highlight(masked.split(u'\n'));

    for (const Segment& tag : tags) {
        const QStringView before = QStringView(text).left(tag.span.begin);
        qsizetype line = before.count(u'\n');
        int column = tag.span.begin - int(before.lastIndexOf(u'\n') + 1);
        const QString code = QString(tag.code.begin - tag.span.begin, u' ') + tag.code.in(text).toString();
        const QStringList parts = tag.span.in(text).toString().split(u'\n');
        QList<LineFormats> inside;
        if (tag.kind != Segment::Kind::Comment)
            inside = m_ruby->highlight(code.split(u'\n'));
        for (qsizetype part = 0; part < parts.size(); ++part, ++line, column = 0) {
            formats[line].append({column, int(parts[part].size()), m_tag});
            for (const QTextLayout::FormatRange& range : inside.value(part))
                formats[line].append({column + range.start, range.length, range.format});
        }
    }
    return formats;
}

} // namespace fixtura::ui
