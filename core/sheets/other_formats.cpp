#include "core/sheets/other_formats.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace fixtura
{

QString otherFormatOfText(const QString& text)
{
    constexpr qsizetype sample = 8000;
    const auto pattern = [](const QString& source) {
        return QRegularExpression(source, QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::ExtendedPatternSyntaxOption);
    };
    static const QList<std::pair<QString, QRegularExpression>> formats = {
        {u"JSON"_s, pattern(uR"re(\A\s* (?: \[\s*\[ | (?:\[\s*)? \{\s*"[^"]*"\s*: ))re"_s)},
        {u"HTML"_s,
         pattern(
             uR"(\A\s* (?:<[?!][^>]*>\s*)* < (?:(?:html|head|meta|style|body|div)[\s>] | table[^>]*>\s*<t[rhb]))"_s)},
        {u"XML"_s, pattern(uR"(\A\s* (?: <\?xml | <!\w | <!-- | <[\w:.-]+ (?:\s[^<>]*)? >\s*<[\w!] ))"_s)},
        {u"SQL"_s, pattern(uR"(\A (?: \s | --[^\n]* | /\*(?s:.*?)\*/;? )*+
                              (?: (?:insert|replace)\s+(?:\w+\s+){0,2}into\s | copy\s.*\sfrom\s+stdin
                                | (?:create|drop|alter|lock|truncate)\s+(?:tables?|database|schema)\s
                                | (?:begin|start\s+transaction|set\s+[\w@]|pragma\s|use\s|delete\s+from\s)[^\n;,]*;[ \t]*\r?\n ))"_s)},
        {u"Markdown"_s, pattern(uR"(\A (?:[^\n]*\n){1,12}? [ \t]* (?=[^\n]*[|+]) [|+]? [ \t]*:?-{2,}:?[ \t]*
                                   (?: [|+][ \t]*:?-+:?[ \t]* )* [|+]? [ \t]* \r?(?:\n|\z))"_s)},
        {u"YAML"_s, pattern(uR"(\A (?:---[ \t]*\r?\n)? (?: -[ ]\w+:[ ] | \w+:[ \t]*\r?\n[ ]+\w+:\s ))"_s)}};
    const QString start = text.left(sample);
    for (const auto& [name, shape] : formats) {
        if (start.contains(shape))
            return name;
    }
    return {};
}

QString otherFormatOfBytes(const QByteArray& bytes)
{
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        return Tr::tr("an .xls workbook, or one with a password");
    if (bytes.startsWith("%PDF"))
        return u"PDF"_s;
    if (bytes.startsWith("SQLite format 3"))
        return Tr::tr("an SQLite database");
    return {};
}

} // namespace fixtura
