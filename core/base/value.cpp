#include "core/base/value.h"

#include "core/base/assertion.h"
#include "core/base/dates.h"
#include "core/base/json.h"
#include "core/base/numbers.h"

#include <QHash>

namespace fixtura
{

static_assert(sizeof(Value) == 16);

struct Value::SharedBytes : Shared {
    QByteArray bytes;
};

struct Value::Collection : Shared {
    List items;
    Map entries;
    QString tag;
};

Value::Value(QByteArray value) : m_data{.shared = new SharedBytes{{}, std::move(value)}, .kind = Kind::Binary} {}

Value::Value(Timestamp value)
    : m_data{.integer = value.seconds,
             .start = value.nanoseconds,
             .extent = value.offset * 2 + int(value.isUtc && value.offset == 0),
             .kind = Kind::Time}
{
}

Value::Value(List items) : m_data{.shared = new Collection{{}, std::move(items)}, .kind = Kind::List} {}

Value::Value(Map entries, QString tag)
    : m_data{.shared = new Collection{{}, {}, std::move(entries), std::move(tag)}, .kind = Kind::Map}
{
}

void Value::release() const
{
    if (m_data.shared->references.deref())
        return;
    if (isCollection())
        delete static_cast<const Collection*>(m_data.shared);
    else if (is(Kind::Binary))
        delete static_cast<const SharedBytes*>(m_data.shared);
    else
        delete static_cast<const SharedText*>(m_data.shared);
}

Value Value::sliced(qsizetype begin, qsizetype length) const
{
    FIXTURA_ASSERT(isText() && begin >= 0 && length >= 0 && begin + length <= text().size());
    constexpr qsizetype longestPart = (1 << (extentBits - 1)) - 1;
    const qsizetype start = m_data.start + begin;
    if (length == 0 || length > longestPart || !std::in_range<qint32>(start))
        return text().sliced(begin, length).toString();
    Value part = *this;
    part.m_data.start = qint32(start);
    part.m_data.extent = qint32(length);
    return part;
}

Value Value::fromStrings(const QStringList& strings)
{
    return List(strings.begin(), strings.end());
}

Value Value::fromBytes(const QByteArray& bytes)
{
    if (QByteArrayView(bytes).isValidUtf8())
        return QString::fromUtf8(bytes.constData(), bytes.size());
    return QByteArray(bytes.constData(), bytes.size());
}

QDate Value::date() const
{
    if (is(Kind::Date))
        return QDate::fromJulianDay(m_data.integer);
    return QDate();
}

Timestamp Value::time() const
{
    if (!is(Kind::Time))
        return {};
    return {m_data.integer, m_data.start, m_data.extent / 2, m_data.extent == 1};
}

const Value::Collection& Value::collection() const
{
    static const Collection empty;
    if (isCollection())
        return *static_cast<const Collection*>(m_data.shared);
    return empty;
}

const Value::List& Value::items() const
{
    return collection().items;
}
const Value::Map& Value::entries() const
{
    return collection().entries;
}
const QString& Value::tag() const
{
    return collection().tag;
}

const Value& Value::operator[](QStringView key) const
{
    static const Value null;
    for (const auto& [name, value] : entries()) {
        if (name.isTextOrSymbol() && name.characters() == key)
            return value;
    }
    return null;
}

QString Value::toString() const
{
    switch (kind()) {
    case Kind::Null: return {};
    case Kind::Bool: return isTruthy() ? u"true"_s : u"false"_s;
    case Kind::Integer: return QString::number(integer());
    case Kind::Float: return formatFloat(real());
    case Kind::Decimal:
    case Kind::Text:
    case Kind::Symbol: return m_data.extent == 0 ? wholeText() : characters().toString();
    case Kind::Binary: return QString::fromUtf8(toBytes().constData(), toBytes().size());
    case Kind::Date: return formatDate(date());
    case Kind::Time: return formatTimestamp(time());
    case Kind::List:
    case Kind::Map: return toJson(*this);
    }
    return {};
}

QByteArray Value::toBytes() const
{
    if (is(Kind::Binary))
        return static_cast<const SharedBytes*>(m_data.shared)->bytes;
    if (isText())
        return text().toUtf8();
    return toString().toUtf8();
}

QStringList Value::toStrings() const
{
    if (isNull())
        return {};
    if (!is(Kind::List))
        return {toString()};
    QStringList strings;
    for (const Value& item : items())
        strings.append(item.toString());
    return strings;
}

bool Value::operator==(const Value& other) const
{
    if (kind() != other.kind())
        return false;
    switch (kind()) {
    case Kind::Null: return true;
    case Kind::Bool:
    case Kind::Integer:
    case Kind::Date: return m_data.integer == other.m_data.integer;
    case Kind::Float: return real() == other.real();
    case Kind::Decimal:
    case Kind::Text:
    case Kind::Symbol: return characters() == other.characters();
    case Kind::Binary: return toBytes() == other.toBytes();
    case Kind::Time: return time() == other.time();
    case Kind::List:
    case Kind::Map: return items() == other.items() && entries() == other.entries();
    }
    return false;
}

size_t Value::hash(size_t seed) const
{
    switch (kind()) {
    case Kind::Integer: return qHash(integer(), seed);
    case Kind::Text: return qHash(text(), seed);
    case Kind::Time: return qHash(time().seconds, seed);
    case Kind::List: return qHashRange(items().begin(), items().end(), seed);
    default: return qHash(toString(), seed);
    }
}

} // namespace fixtura
