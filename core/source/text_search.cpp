#include "core/source/text_search.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

QString expandReplacement(QStringView pattern, const QRegularExpressionMatch& match, const QString& lineBreak)
{
    QString text;
    for (qsizetype at = 0; at < pattern.size(); ++at) {
        if (pattern[at] != u'\\' || at + 1 == pattern.size()) {
            text += pattern[at];
            continue;
        }
        const QChar escaped = pattern[++at];
        if (isDigit(escaped))
            text += match.captured(escaped.digitValue());
        else if (escaped == u'n')
            text += lineBreak;
        else
            text += escaped;
    }
    return text;
}

} // namespace

Result<QList<TextEdit>> TextSearch::matchesIn(const SourceFile& source) const
{
    QList<TextEdit> matches;
    if (text.isEmpty())
        return matches;
    QRegularExpression::PatternOptions options =
        QRegularExpression::MultilineOption | QRegularExpression::UseUnicodePropertiesOption;
    options.setFlag(QRegularExpression::CaseInsensitiveOption, !matchesCase);
    QString expression = text;
    if (!isRegularExpression)
        expression = QRegularExpression::escape(text);
    // The prefix makes $ and . stop before the whole of a CRLF.
    const QRegularExpression pattern(u"(*ANYCRLF)"_s + expression, options);
    if (!pattern.isValid())
        return Error{pattern.errorString()};
    const QString lineBreak = source.lineBreak();
    for (const QRegularExpressionMatch& match : pattern.globalMatch(source.text())) {
        TextEdit edit{Span::between(match.capturedStart(), match.capturedEnd()), replacement};
        if (isRegularExpression)
            edit.text = expandReplacement(replacement, match, lineBreak);
        matches.append(edit);
    }
    return matches;
}

} // namespace fixtura
