#include "core/erb/ruby_text.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace fixtura
{

bool isCodeAt(QStringView ruby, qsizetype offset)
{
    const QStringView line = ruby.first(offset).sliced(ruby.first(offset).lastIndexOf(u'\n') + 1);
    QString open;
    for (qsizetype at = 0; at < line.size(); ++at) {
        const QChar c = line[at];
        const bool inString = open.endsWith(u'"') || open.endsWith(u'\'');
        const bool closes = inString ? open.endsWith(c) : c == u'}' && open.endsWith(u'{');
        if (c == u'\\')
            ++at;
        else if (closes)
            open.chop(1);
        else if (open.endsWith(u'"') && line.mid(at).startsWith(u"#{"))
            open += line[++at];
        else if (!inString && (c == u'"' || c == u'\'' || c == u'{'))
            open += c;
        else if (!inString && c == u'#')
            return false;
    }
    return !open.endsWith(u'"') && !open.endsWith(u'\'');
}

QString withLineNumbers(QString ruby, qsizetype firstLine)
{
    static const QRegularExpression keyword(uR"((?<![\w@$])(?<![^.]\.)(?<![\s(\[,]:)(?<!^:)__LINE__\b)"_s);
    for (qsizetype at = ruby.indexOf(keyword); at >= 0; at = ruby.indexOf(keyword, at + 1)) {
        if (isCodeAt(ruby, at))
            ruby.replace(at, lineKeyword.size(), QString::number(firstLine + QStringView(ruby).first(at).count(u'\n')));
    }
    return ruby;
}

} // namespace fixtura
