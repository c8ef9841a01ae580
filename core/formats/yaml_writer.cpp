#include "core/formats/yaml_writer.h"

#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/base/ranges.h"
#include "core/formats/psych_scalar.h"

#include <yaml-cpp/emitter.h>

#include <algorithm>

namespace fixtura
{
namespace
{

bool needsEscape(QChar c)
{
    const bool isControl = c < u' ' || (c >= u'\x7F' && c < u'\xA0');
    return isControl || isOneOf(c, u'\u2028', u'\u2029', u'\uFEFF', u'\uFFFE', u'\uFFFF');
}

/// What yaml-cpp writes for the text in double quotes, without those.
QString escapedByEmitter(QStringView text)
{
    YAML::Emitter emitter;
    emitter << YAML::DoubleQuoted << text.toString().toStdString();
    return QString::fromUtf8(emitter.c_str()).sliced(1).chopped(1);
}

QString doubleQuoted(QStringView text)
{
    // Most texts need no escape, and yaml-cpp takes long to find that out.
    const auto isSpecial = [](QChar c) {
        return c == u'"' || c == u'\\' || c == u'\xA0' || needsEscape(c) || c.isNonCharacter() || c.isSurrogate();
    };
    if (std::ranges::none_of(text, isSpecial))
        return u'"' + text.toString() + u'"';
    // yaml-cpp would leave these as they are, or replace them, and Psych would not read them back.
    const auto isMishandled = [](QChar c) {
        return c == u'\x7F' || c == u'\u2028' || c == u'\u2029' || c.isNonCharacter();
    };
    QString quoted = u"\""_s;
    for (;;) {
        const qsizetype length = std::ranges::find_if(text, isMishandled) - text.begin();
        quoted += escapedByEmitter(text.first(length));
        if (length == text.size())
            return quoted + u'"';
        quoted += u"\\u%1"_s.arg(int(text[length].unicode()), 4, 16, QChar(u'0'));
        text = text.sliced(length + 1);
    }
}

QString textYaml(QString text, YamlContext context, QChar quote)
{
    if (quote.isNull() && isPlainSafe(text, context))
        return text;
    // As a key, Psych takes it for a merge even in quotes.
    if (text == u"<<")
        return u"!!str \"<<\""_s;
    if (quote == u'\'' && std::ranges::none_of(text, needsEscape))
        return u'\'' + text.replace(u"'"_s, u"''"_s) + u'\'';
    return doubleQuoted(text);
}

bool startsWithIndicator(QStringView text)
{
    if (QStringView(u"?:,[]{}#&*!|>'\"%@`").contains(text[0]))
        return true;
    if (text.startsWith(u'-'))
        return text.size() == 1 || text[1] == u' ' || text.startsWith(u"---");
    return text.startsWith(u"...");
}

bool hasComment(QStringView text)
{
    return text.contains(u'#') && text.contains(u" #");
}

bool isStructure(const Value& value)
{
    return !value.isTaggedText() && (!value.items().empty() || !value.entries().empty());
}

/// yaml-cpp lays out a list or a mapping. It cannot spell every scalar as Psych needs it, so it gets a mark in place of
/// each, which is replaced afterwards.
class StructureWriter
{
public:
    explicit StructureWriter(YamlContext context) : m_context(context) {}

    QString write(const Value& structure)
    {
        m_emitter << (m_context == YamlContext::Flow ? YAML::Flow : YAML::Block);
        addStructure(structure);
        const QStringList parts = QString::fromUtf8(m_emitter.c_str()).split(QLatin1Char(mark));
        QString text = parts.first();
        for (qsizetype index = 0; index < m_scalars.size(); ++index)
            text += m_scalars[index] + parts.value(index + 1);
        return text;
    }

private:
    static constexpr char mark = 'x';

    void addStructure(const Value& structure)
    {
        if (structure.is(Value::Kind::List))
            addList(structure.items());
        else
            addMap(structure.entries());
    }

    void addList(const Value::List& items)
    {
        m_emitter << YAML::BeginSeq;
        for (const Value& item : items)
            add(item);
        m_emitter << YAML::EndSeq;
    }

    void addMap(const Value::Map& entries)
    {
        m_emitter << YAML::BeginMap;
        for (const auto& [key, item] : entries) {
            // YAML's parsers look no further than 1024 characters for the colon after a key.
            constexpr qsizetype longestSimpleKey = 1000;
            if (inlineYaml(key, m_context).size() > longestSimpleKey)
                m_emitter << YAML::LongKey;
            add(key);
            add(item);
        }
        m_emitter << YAML::EndMap;
    }

    void add(const Value& value)
    {
        if (isStructure(value) && value.tag().isEmpty())
            return addStructure(value);
        m_scalars.append(inlineYaml(value, m_context));
        m_emitter << std::string(1, mark);
    }

    YamlContext m_context;
    YAML::Emitter m_emitter;
    QStringList m_scalars;
};

/// All that follows the colon.
void appendValue(QString& text, const YamlField& field, const YamlLayout& layout)
{
    const Value& value = field.value;
    const auto indentation = [&] { return layout.indentation + u"  "_s; };
    if (!field.verbatim.isEmpty()) {
        text.append(u' ').append(field.verbatim);
    } else if (value.text().contains(u'\n') && isBlockSafe(value.toString())) {
        text.append(u' ').append(escapeErb(blockYaml(value.toString(), indentation(), layout.lineBreak)));
    } else if (!isStructure(value) || !value.tag().isEmpty() || layout.structures == YamlContext::Flow) {
        text.append(u' ').append(escapeErb(inlineYaml(value)));
    } else {
        QString lines = u'\n' + StructureWriter(YamlContext::Block).write(value);
        text += escapeErb(lines.replace(u'\n', layout.lineBreak + indentation()));
    }
}

} // namespace

bool isPlainSafe(const QString& text, YamlContext context)
{
    if (text.isEmpty() || text == u"<<")
        return false;
    if (text.front().isSpace() || text.back().isSpace())
        return false;
    if (startsWithIndicator(text) || std::ranges::any_of(text, needsEscape))
        return false;
    const auto isFlowIndicator = [](QChar c) { return QStringView(u",[]{}:?").contains(c); };
    if (context == YamlContext::Flow && std::ranges::any_of(text, isFlowIndicator))
        return false;
    const bool looksLikeKey = text.endsWith(u':') || findRare(text, u": ") >= 0;
    if (looksLikeKey || hasComment(text))
        return false;
    return readPlainScalar(text).isText();
}

bool isBlockSafe(const QString& text)
{
    QStringView lines = text;
    if (lines.endsWith(u'\n'))
        lines.chop(1);
    if (!lines.contains(u'\n') || lines.contains(u" \n"))
        return false;
    if (lines.front().isSpace() || lines.back().isSpace())
        return false;
    return std::ranges::none_of(lines, [](QChar c) { return c != u'\n' && needsEscape(c); });
}

QString inlineYaml(const Value& value, YamlContext context, QChar quote)
{
    if (value.isTaggedText())
        return value.tag() + u' ' + doubleQuoted(value.entries()[0].second.toString());
    if (value.isCollection()) {
        QString structure = StructureWriter(YamlContext::Flow).write(value);
        if (value.tag().isEmpty())
            return structure;
        return value.tag() + u' ' + structure;
    }
    const QString text = value.toString();
    switch (value.kind()) {
    case Value::Kind::Null: return u"null"_s;
    case Value::Kind::Binary: return u"!!binary \"%1\""_s.arg(QString::fromLatin1(value.toBytes().toBase64()));
    case Value::Kind::Text: return textYaml(text, context, quote);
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
    QStringList lines = text.split(u'\n');
    QString block = u"|-"_s;
    if (text.endsWith(u'\n')) {
        block = u"|"_s;
        lines.removeLast();
    }
    for (const QString& line : std::as_const(lines)) {
        block += lineBreak;
        if (!line.isEmpty())
            block += indentation + line;
    }
    return block;
}

QString escapeErb(QString text)
{
    if (text.contains(u'<'))
        text.replace(u"<%"_s, u"<%%"_s);
    return text;
}

QString writeYamlFields(const QList<YamlField>& fields, const YamlLayout& layout)
{
    if (fields.isEmpty())
        return u" {}"_s + layout.lineBreak;
    constexpr qsizetype usualLineLength = 48;
    QString text;
    text.reserve(fields.size() * usualLineLength);
    text += layout.lineBreak;
    for (const YamlField& field : fields) {
        for (const QString& comment : field.commentsAbove)
            text += layout.indentation + escapeErb(comment) + layout.lineBreak;
        text.append(layout.indentation).append(escapeErb(textYaml(field.key, YamlContext::Block, {}))).append(u':');
        appendValue(text, field, layout);
        text += layout.lineBreak;
    }
    return text;
}

QString writeYamlRecord(const YamlRecord& record)
{
    QString label = record.label;
    if (!record.labelIsVerbatim)
        label = escapeErb(inlineYaml(label));
    return label + u':' + writeYamlFields(record.fields, {});
}

QString writeYamlRecords(const QList<YamlRecord>& records)
{
    return joinInParallel(records.size(), [&](qsizetype index) {
        QString text = writeYamlRecord(records[index]);
        if (index == 0)
            return text;
        return u'\n' + text;
    });
}

} // namespace fixtura
