#include "core/base/json.h"

#include "core/base/dates.h"
#include "core/base/limits.h"
#include "core/base/text.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace fixtura
{
namespace
{

/// The text that Ruby's to_s gives for a tagged object. For the regular expression /a/i that is (?i-mx:a).
QString spellObject(const Value& value)
{
    QString text = value.entries()[0].second.toString();
    if (value.tag() != u"!ruby/regexp")
        return text;
    QString on;
    QString off;
    for (const QChar flag : u"mix"_s) {
        if (text.section(u'/', -1).contains(flag))
            on += flag;
        else
            off += flag;
    }
    if (!off.isEmpty())
        off.prepend(u'-');
    return u"(?%1%2:%3)"_s.arg(on, off, text.section(u'/', 1, -2));
}

class JsonWriter
{
public:
    explicit JsonWriter(JsonStyle style) : m_style(style) {}

    QString write(const Value& value)
    {
        writeValue(value, 0);
        return m_json;
    }

private:
    void writeValue(const Value& value, int depth)
    {
        if (value.isTaggedText())
            return writeText(spellObject(value));
        switch (value.kind()) {
        case Value::Kind::Null: m_json += u"null"_s; break;
        case Value::Kind::Bool:
        case Value::Kind::Integer: m_json += value.toString(); break;
        case Value::Kind::Float: m_json += std::isfinite(value.real()) ? value.toString() : u"null"_s; break;
        case Value::Kind::Decimal:
            // Rails writes a BigDecimal as text, so that no reader rounds it.
            if (value.toString().contains(u'.'))
                writeText(value.toString());
            else
                m_json += value.toString();
            break;
        case Value::Kind::Time: writeText(formatIso8601(value.time(), 3)); break;
        case Value::Kind::List: writeList(value.items(), depth); break;
        case Value::Kind::Map: writeMap(value.entries(), depth); break;
        default: writeText(value.toString());
        }
    }

    void writeList(const Value::List& items, int depth)
    {
        m_json += u'[';
        for (const Value& item : items) {
            if (&item != &items.front())
                m_json += u',';
            breakLine(depth + 1);
            writeValue(item, depth + 1);
        }
        if (!items.empty())
            breakLine(depth);
        m_json += u']';
    }

    void writeMap(const Value::Map& entries, int depth)
    {
        m_json += u'{';
        for (const auto& entry : entries) {
            if (&entry != &entries.front())
                m_json += u',';
            breakLine(depth + 1);
            writeKey(entry.first);
            writeValue(entry.second, depth + 1);
        }
        if (!entries.empty())
            breakLine(depth);
        m_json += u'}';
    }

    void writeKey(const Value& key)
    {
        QString text = key.toString();
        // Escaping the escapes of keys within keys would double the text at every level.
        if (key.isCollection())
            text.remove(u'"').remove(u'\\');
        writeText(text);
        m_json += u':';
        if (m_style == JsonStyle::Indented)
            m_json += u' ';
    }

    void breakLine(qsizetype depth)
    {
        if (m_style == JsonStyle::Indented)
            m_json += u'\n' + QString(depth * 2, u' ');
    }

    void writeText(const QString& text)
    {
        constexpr QStringView special = u"\"\\\n\r\t\b\f";
        constexpr QStringView letters = u"\"\\nrtbf";
        m_json += u'"';
        const auto needsEscape = [style = m_style](QChar c) {
            if (c == u'<' || c == u'>' || c == u'&')
                return style == JsonStyle::Rails;
            if (c == u'\u2028' || c == u'\u2029')
                return style == JsonStyle::Rails || style == JsonStyle::Script;
            return c < u' ' || c == u'"' || c == u'\\';
        };
        for (const QChar* at = text.begin();; ++at) {
            const QChar* const plain = std::exchange(at, std::find_if(at, text.end(), needsEscape));
            m_json.append(plain, at - plain);
            if (at == text.end())
                break;
            const QChar c = *at;
            if (const qsizetype index = special.indexOf(c); index >= 0)
                m_json.append(u'\\').append(letters[index]);
            else
                m_json += u"\\u"_s + QString::number(c.unicode(), 16).rightJustified(4, u'0');
        }
        m_json += u'"';
    }

    JsonStyle m_style;
    QString m_json;
};

class JsonReader final : public nlohmann::json_sax<nlohmann::json>
{
public:
    Result<Value> read(QByteArrayView json)
    {
        m_open.emplace_back();
        if (!nlohmann::json::sax_parse(json.begin(), json.end(), this))
            return Error{m_problem};
        return m_open.back().front();
    }

    bool null() override { return add({}); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(qint64(value)); }
    bool number_unsigned(number_unsigned_t value) override
    {
        if (qint64(value) < 0)
            return add(Decimal{QString::number(value)});
        return add(qint64(value));
    }
    bool number_float(number_float_t value, const string_t& text) override
    {
        const bool isWideInteger = text.find_first_not_of("-0123456789") == string_t::npos;
        if (isWideInteger)
            return add(Decimal{QString::fromStdString(text)});
        return add(value);
    }
    bool string(string_t& value) override { return add(wholeText(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool key(string_t& value) override { return string(value); }
    bool start_object(size_t size) override { return start_array(size); }
    bool start_array(size_t /*size*/) override
    {
        m_open.emplace_back();
        if (std::ssize(m_open) > Limits::mostNesting)
            m_problem = Tr::tr("Values are nested too deeply.");
        return m_problem.isEmpty();
    }
    bool end_array() override { return add(close()); }
    bool end_object() override
    {
        Value::List flat = close();
        Value::Map entries;
        for (size_t index = 0; index < flat.size(); index += 2)
            entries.emplace_back(std::move(flat[index]), std::move(flat[index + 1]));
        return add(std::move(entries));
    }
    bool parse_error(size_t position, const std::string& /*token*/,
                     const nlohmann::detail::exception& /*cause*/) override
    {
        m_problem = Tr::tr("This is not JSON: see character %1.").arg(position);
        return false;
    }

private:
    bool add(Value value)
    {
        m_open.back().push_back(std::move(value));
        return true;
    }

    Value::List close()
    {
        Value::List items = std::move(m_open.back());
        m_open.pop_back();
        return items;
    }

    std::vector<Value::List> m_open;
    QString m_problem;
};

} // namespace

QString toJson(const Value& value, JsonStyle style)
{
    return JsonWriter(style).write(value);
}

Result<Value> parseJson(QByteArrayView json)
{
    return JsonReader().read(json);
}

} // namespace fixtura
