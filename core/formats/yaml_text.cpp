#include "core/formats/yaml_text.h"

#include "core/base/dates.h"
#include "core/base/numbers.h"
#include "core/formats/psych_scalar.h"

#include <QRegularExpression>

#include <yaml.h>

#include <algorithm>
#include <cmath>

namespace fixtura
{
namespace
{

bool needsEscape(QChar c)
{
    return c.category() == QChar::Other_Control || c == u'\u2028' || c == u'\u2029' || c == u'\uFEFF' ||
           c.unicode() >= 0xFFFE;
}

QString doubleQuoted(const QString& text)
{
    constexpr QStringView special = u"\"\\\n\r\t";
    constexpr QStringView letters = u"\"\\nrt";
    QString quoted = u"\""_s;
    for (const QChar c : text) {
        if (const qsizetype index = special.indexOf(c); index >= 0)
            quoted.append(u'\\').append(letters[index]);
        else if (needsEscape(c))
            quoted += u"\\u"_s + QString::number(c.unicode(), 16).toUpper().rightJustified(4, u'0');
        else
            quoted += c;
    }
    return quoted + u'"';
}

/// Whether the text has a line break other than the one or two that it may end in.
bool hasInnerBreak(const QString& text)
{
    const qsizetype breaks = text.count(u'\n');
    if (text.endsWith(u"\n\n"))
        return breaks > 2;
    return breaks > (text.endsWith(u'\n') ? 1 : 0);
}

/// The plain spelling of a value that is neither text nor a collection.
QString plainSpelling(const Value& value)
{
    if (value.is(Value::Kind::Float) && std::isnan(value.real()))
        return u".nan"_s;
    if (value.is(Value::Kind::Float) && std::isinf(value.real()))
        return value.real() > 0 ? u".inf"_s : u"-.inf"_s;
    if (value.is(Value::Kind::Symbol))
        return u':' + value.toString();
    if (value.is(Value::Kind::Time) && value.time().offset != 0)
        return value.toString() + u' ' + formatOffset(value.time().offset);
    return value.toString();
}

class PsychEmitter
{
public:
    PsychEmitter()
    {
        yaml_emitter_initialize(&m_emitter);
        yaml_emitter_set_unicode(&m_emitter, 1);
        yaml_emitter_set_indent(&m_emitter, 2);
        const auto append = [](void* output, unsigned char* bytes, size_t size) {
            static_cast<QByteArray*>(output)->append(reinterpret_cast<const char*>(bytes), qsizetype(size));
            return 1;
        };
        yaml_emitter_set_output(&m_emitter, append, &m_output);
    }
    ~PsychEmitter() { yaml_emitter_delete(&m_emitter); }
    Q_DISABLE_COPY_MOVE(PsychEmitter)

    QString dump(const Value& value)
    {
        send(yaml_stream_start_event_initialize(&m_event, YAML_UTF8_ENCODING));
        send(yaml_document_start_event_initialize(&m_event, nullptr, nullptr, nullptr, 0));
        write(value);
        send(yaml_document_end_event_initialize(&m_event, value.isNull() ? 0 : 1));
        send(yaml_stream_end_event_initialize(&m_event));
        return QString::fromUtf8(m_output);
    }

private:
    static yaml_char_t* chars(QByteArray& bytes) { return reinterpret_cast<yaml_char_t*>(bytes.data()); }

    void send(int initialized)
    {
        if (initialized != 0)
            yaml_emitter_emit(&m_emitter, &m_event);
    }

    void write(const Value& value)
    {
        QByteArray tag = value.tag().toUtf8();
        if (value.isTaggedText())
            return writeScalar(value.entries()[0].second.toString(),
                               tag == "!ruby/regexp" ? YAML_ANY_SCALAR_STYLE : YAML_SINGLE_QUOTED_SCALAR_STYLE, tag);
        switch (value.kind()) {
        case Value::Kind::List:
            send(yaml_sequence_start_event_initialize(&m_event, nullptr, nullptr, 1, YAML_BLOCK_SEQUENCE_STYLE));
            for (const Value& item : value.items())
                write(item);
            return send(yaml_sequence_end_event_initialize(&m_event));
        case Value::Kind::Map:
            send(yaml_mapping_start_event_initialize(&m_event, nullptr, tag.isEmpty() ? nullptr : chars(tag),
                                                     tag.isEmpty(), YAML_BLOCK_MAPPING_STYLE));
            for (const auto& [key, item] : value.entries()) {
                write(key);
                write(item);
            }
            return send(yaml_mapping_end_event_initialize(&m_event));
        case Value::Kind::Binary:
            if (const QByteArray bytes = value.toBytes();
                std::ranges::any_of(bytes, [](char byte) { return uchar(byte) >= 0x80; }))
                return writeScalar(QString::fromLatin1(bytes.toBase64()), YAML_LITERAL_SCALAR_STYLE, "!binary");
            [[fallthrough]];
        case Value::Kind::Text: return writeText(value.toString());
        case Value::Kind::Time: {
            QString text = formatIso8601(value.time(), 9).replace(u'T', u' ');
            return writeScalar(text.insert(text.indexOf(u'.') + 10, u' '), YAML_ANY_SCALAR_STYLE);
        }
        default: return writeScalar(plainSpelling(value), YAML_ANY_SCALAR_STYLE);
        }
    }

    void writeText(const QString& text)
    {
        static const QRegularExpression startsOddly(uR"(^\W[^"]*$)"_s, QRegularExpression::UseUnicodePropertiesOption);
        static const QRegularExpression brokenOctal(u"^0[0-7]*[89]"_s);
        if (text == u"<<")
            writeScalar(text, YAML_SINGLE_QUOTED_SCALAR_STYLE, "tag:yaml.org,2002:str");
        else if (hasInnerBreak(text))
            writeScalar(text, YAML_LITERAL_SCALAR_STYLE);
        else if (text == u"y" || text == u"n" || startsOddly.match(text).hasMatch())
            writeScalar(text, YAML_DOUBLE_QUOTED_SCALAR_STYLE);
        else if (!readPlainScalar(text).isText() || brokenOctal.match(text).hasMatch())
            writeScalar(text, YAML_SINGLE_QUOTED_SCALAR_STYLE);
        else
            writeScalar(text, YAML_PLAIN_SCALAR_STYLE);
    }

    void writeScalar(const QString& text, yaml_scalar_style_t style, QByteArray tag = {})
    {
        QByteArray bytes = text.toUtf8();
        send(yaml_scalar_event_initialize(&m_event, nullptr, tag.isEmpty() ? nullptr : chars(tag), chars(bytes),
                                          int(bytes.size()), tag.isEmpty(), tag.isEmpty(), style));
    }

    yaml_emitter_t m_emitter{};
    yaml_event_t m_event{};
    QByteArray m_output;
};

} // namespace

QString dumpLikePsych(const Value& value)
{
    return PsychEmitter().dump(value);
}

bool isPlainSafe(const QString& text, YamlContext context)
{
    if (text.isEmpty() || text.front().isSpace() || text.back().isSpace() || std::ranges::any_of(text, needsEscape))
        return false;
    const bool startsWithIndicator = QStringView(u"?:,[]{}#&*!|>'\"%@`").contains(text[0]) || text == u"-" ||
                                     text.startsWith(u"- ") || text.startsWith(u"---") || text.startsWith(u"...");
    const bool breaksFlow = context == YamlContext::Flow &&
                            std::ranges::any_of(text, [](QChar c) { return QStringView(u",[]{}:?").contains(c); });
    return !startsWithIndicator && !breaksFlow && !text.endsWith(u':') && !text.contains(u": ") &&
           !text.contains(u" #") && text != u"<<" && readPlainScalar(text).isText();
}

bool isBlockSafe(const QString& text)
{
    const QStringView lines = QStringView(text).chopped(text.endsWith(u'\n') ? 1 : 0);
    return lines.contains(u'\n') && !lines.front().isSpace() && !lines.back().isSpace() && !lines.contains(u" \n") &&
           std::ranges::none_of(lines, [](QChar c) { return c != u'\n' && needsEscape(c); });
}

QString inlineYaml(const Value& value, YamlContext context, QChar quote)
{
    if (value.isTaggedText())
        return value.tag() + u' ' + doubleQuoted(value.entries()[0].second.toString());
    QStringList parts;
    QString text = value.isCollection() ? QString() : value.toString();
    switch (value.kind()) {
    case Value::Kind::Null: return u"null"_s;
    case Value::Kind::Binary: return u"!!binary \"%1\""_s.arg(QString::fromLatin1(value.toBytes().toBase64()));
    case Value::Kind::List:
        for (const Value& item : value.items())
            parts.append(inlineYaml(item, YamlContext::Flow));
        return u'[' + parts.join(u", "_s) + u']';
    case Value::Kind::Map:
        for (const auto& [key, item] : value.entries())
            parts.append(inlineYaml(key, YamlContext::Flow) + u": "_s + inlineYaml(item, YamlContext::Flow));
        return (value.tag().isEmpty() ? u"{"_s : value.tag() + u" {"_s) + parts.join(u", "_s) + u'}';
    case Value::Kind::Text:
        if (quote.isNull() && isPlainSafe(text, context))
            return text;
        if (quote == u'\'' && std::ranges::none_of(text, needsEscape))
            return u'\'' + text.replace(u"'"_s, u"''"_s) + u'\'';
        return doubleQuoted(text);
    case Value::Kind::Symbol:
        if (context == YamlContext::Flow || !isPlainSafe(u'x' + text))
            return u"!ruby/symbol "_s + doubleQuoted(text);
        break;
    case Value::Kind::Decimal:
        // Unquoted, it would pass through a float and lose its last digits.
        if (text.contains(u'.') && plainDecimal(readPlainScalar(text).toString()) != plainDecimal(text))
            return doubleQuoted(text);
        break;
    default: break;
    }
    return plainSpelling(value);
}

QString blockYaml(const QString& text, const QString& indentation, const QString& lineBreak)
{
    const bool keepsBreak = text.endsWith(u'\n');
    QString block = keepsBreak ? u"|"_s : u"|-"_s;
    const QString body = keepsBreak ? text.chopped(1) : text;
    for (const QString& line : body.split(u'\n'))
        block += lineBreak + (line.isEmpty() ? line : indentation + line);
    return block;
}

QString escapeErb(QString text)
{
    return text.replace(u"<%"_s, u"<%%"_s);
}

} // namespace fixtura
