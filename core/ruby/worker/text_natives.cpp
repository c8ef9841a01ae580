#include "core/base/inflector.h"
#include "core/base/numbers.h"
#include "core/ruby/worker/natives.h"

#include <algorithm>

namespace fixtura::worker
{
namespace
{

Inflector& inflector()
{
    static Inflector rules;
    return rules;
}

bool startsCharacter(char byte)
{
    return (static_cast<uchar>(byte) & 0xC0) != 0x80;
}

/// NULL where characters are bytes: in ASCII, and in binary data.
Value characterCount(const QByteArray& bytes)
{
    const qint64 count = std::ranges::count_if(bytes, startsCharacter);
    return count != bytes.size() && QByteArrayView(bytes).isValidUtf8() ? Value(count) : Value();
}

Value characters(const QByteArray& bytes)
{
    const bool areBytes = characterCount(bytes).isNull();
    Value::List list;
    for (qsizetype begin = 0, end = 1; begin < bytes.size(); begin = end++) {
        while (!areBytes && end < bytes.size() && !startsCharacter(bytes[end]))
            ++end;
        list.emplace_back(bytes.mid(begin, end - begin));
    }
    return list;
}

QString escapeCharacter(QStringView rest)
{
    constexpr QStringView special = u"\"\\\n\r\t\f\v\b\a\x1b";
    constexpr QStringView letters = u"\"\\nrtfvbae";
    const QChar c = rest[0];
    if (const qsizetype index = special.indexOf(c); index >= 0)
        return u"\\"_s + letters[index];
    if (rest.startsWith(u"#{") || rest.startsWith(u"#$") || rest.startsWith(u"#@"))
        return u"\\#"_s;
    if (c == u'\x7f')
        return u"\\x7F"_s;
    const bool isHidden = c.category() == QChar::Other_Control || c == u'\u2028' || c == u'\u2029';
    return isHidden ? u"\\u"_s + QString::number(c.unicode(), 16).toUpper().rightJustified(4, u'0') : QString(c);
}

Value inspect(const Value& string)
{
    const QString text = string.isText() ? string.toString() : QString::fromLatin1(string.toBytes());
    QString quoted = u"\""_s;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const bool isRawByte = !string.isText() && text[index].unicode() >= 0x80;
        if (isRawByte)
            quoted += u"\\x"_s + QString::number(text[index].unicode(), 16).toUpper();
        else
            quoted += escapeCharacter(QStringView(text).mid(index));
    }
    return quoted + u'"';
}

template <typename Function>
Native onText(const char* name, Function function)
{
    return {name, [function](const Arguments& a) { return a[0].isText() ? Value(function(a[0].toString())) : a[0]; }};
}

} // namespace

std::vector<Native> textNatives()
{
    return {
        {"char_count", [](const Arguments& a) { return characterCount(a[0].toBytes()); }, Strings::Bytes},
        {"chars", [](const Arguments& a) { return characters(a[0].toBytes()); }, Strings::Bytes},
        {"quote", [](const Arguments& a) { return inspect(a[0]); }},
        {"float_text", [](const Arguments& a) { return Value(formatFloat(a[0].real())); }},
        {"decimal",
         [](const Arguments& a) { return Value(plainDecimal(leadingNumber(a[0].toString()), a[1].smallInteger(-1))); }},
        {"inflection",
         [](const Arguments& a) {
             inflector().addRule(a[0].toStrings());
             return Value();
         }},
        onText("upcase", [](const QString& text) { return text.toUpper(); }),
        onText("downcase", [](const QString& text) { return text.toLower(); }),
        onText("unaccent", withoutAccents),
        onText("pluralize", [](const QString& text) { return inflector().pluralize(text); }),
        onText("singularize", [](const QString& text) { return inflector().singularize(text); }),
        onText("camelize", [](const QString& text) { return inflector().camelize(text); }),
        onText("underscore", [](const QString& text) { return inflector().underscore(text); }),
    };
}

} // namespace fixtura::worker
