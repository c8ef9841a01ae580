#include "core/formats/fixture_file.h"
#include "ui/editor/highlighter.h"

#include <QRegularExpression>

namespace fixtura::ui
{
namespace
{

/// Each pattern has one group for each of these, in this order.
enum Token { Comment, Key, Text, Constant, Keyword, TokenCount };

class BuiltinHighlighter final : public Highlighter
{
public:
    BuiltinHighlighter(const QString& fileName, bool isDark) : m_isYaml(formatOfPath(fileName) == Format::Yaml)
    {
        constexpr QRgb onLight[] = {0x6e7781, 0x0550ae, 0x116329, 0x953800, 0x8250df};
        constexpr QRgb onDark[] = {0x8b949e, 0x79c0ff, 0x7ee787, 0xffa657, 0xd2a8ff};
        const QRgb* colours = isDark ? onDark : onLight;
        for (int token = 0; token < TokenCount; ++token)
            m_formats[token].setForeground(QColor(colours[token]));
        m_formats[Comment].setFontItalic(true);

        const QString quoted = uR"("(?:[^"\\]|\\.)*+"|'[^']*+')"_s;
        const QString never = u"(?!)"_s;
        QStringList groups{never, uR"(^\s*[\w-]+(?=\s*=>))"_s, never, never, u"=>"_s};
        if (m_isYaml) {
            const QString wordStart = uR"((?<![^\s\[{,]))"_s;
            const QString comment = uR"((?<!\S)#.*)"_s;
            const QString keyStart = uR"((?:(?<=^|[{,] |\{)|(?<=  |- )))"_s;
            const QString key = keyStart + uR"([\w<"'][^:#{},]*+(?=:(?:\s|$)))"_s;
            const QString text = wordStart + u"(?:%1)"_s.arg(quoted);
            const QString constant = uR"([-+]?\d[-\d.:_ ]*+|true|false|null|~)"_s;
            const QString wholeConstant = uR"((?<=: |- |, |\[)(?:%1)(?=\s*(?:$|[,\]}#])))"_s.arg(constant);
            const QString mark = wordStart + uR"([&*!][\w!/:-]+|\$LABEL|^---)"_s;
            groups = {comment, key, text, wholeConstant, mark};
        } else if (formatOfPath(fileName) == Format::Csv) {
            const QString number = uR"((?<![^,;\t ])[-+]?\d[\d.]*+(?![^,;\t ]))"_s;
            groups = {never, never, uR"("(?:[^"]|"")*+")"_s, number, u"[,;]"_s};
        } else if (fileName.endsWith(u".rb")) {
            const QString className = uR"(\b[A-Z]\w*)"_s;
            const QString symbol = uR"((?<![:\w]):\w+|\b\w+:(?!:))"_s;
            const QString number = uR"(\b\d[\d_]*(?:\.\d+)?)"_s;
            const QString keywords =
                u"class|module|def|do|end|if|unless|elsif|else|for|in|while|case|when|return|nil|true|false|self"_s;
            groups = {u"#.*"_s, className, quoted, symbol + u'|' + number, uR"((?<!\.)\b(?:%1)\b)"_s.arg(keywords)};
        }
        m_pattern.setPattern(u'(' + groups.join(u")|("_s) + u')');
    }

    QList<LineFormats> highlight(const QStringList& lines) override
    {
        static const QRegularExpression opensBlock(uR"([:-] (?:[!&]\S+ )*[|>][-+\d]*\s*(?:#.*)?$)"_s);
        QList<LineFormats> formats;
        qsizetype blockIndentation = -1;
        for (const QString& line : lines) {
            LineFormats& ranges = formats.emplace_back();
            const qsizetype indentation = std::ranges::find_if_not(line, isBlank) - line.begin();
            if (blockIndentation >= 0 && (indentation > blockIndentation || indentation == line.size())) {
                ranges.append({0, int(line.size()), m_formats[Text]});
                continue;
            }
            blockIndentation = -1;
            if (m_isYaml && opensBlock.match(line).hasMatch())
                blockIndentation = indentation;
            for (const auto& match : m_pattern.globalMatch(line))
                ranges.append({int(match.capturedStart()), int(match.capturedLength()),
                               m_formats[match.lastCapturedIndex() - 1]});
        }
        return formats;
    }

private:
    bool m_isYaml;
    QRegularExpression m_pattern;
    QTextCharFormat m_formats[TokenCount];
};

} // namespace

std::unique_ptr<Highlighter> Highlighter::create(const QString& fileName, bool isDark)
{
    return std::make_unique<BuiltinHighlighter>(fileName, isDark);
}

QString Highlighter::engineName()
{
    return u"built-in"_s;
}

} // namespace fixtura::ui
