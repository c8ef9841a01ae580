#include "core/base/value.h"

#include "core/base/dates.h"
#include "core/base/json.h"
#include "core/base/numbers.h"

#include <QHash>

namespace fixtura
{
namespace
{

template <typename T, typename Variant>
T alternativeOr(const Variant& data, T fallback)
{
    const T* held = std::get_if<T>(&data);
    return held ? *held : fallback;
}

} // namespace

Value::Value(List items) : m_data(std::make_shared<const Collection>(Collection{Kind::List, std::move(items)})) {}
Value::Value(Map entries, QString tag)
    : m_data(std::make_shared<const Collection>(Collection{Kind::Map, {}, std::move(entries), std::move(tag)}))
{
}

Value Value::fromStrings(const QStringList& strings)
{
    return List(strings.begin(), strings.end());
}

Value Value::fromBytes(const QByteArray& bytes)
{
    return QByteArrayView(bytes).isValidUtf8() ? Value(QString::fromUtf8(bytes.constData(), bytes.size()))
                                               : Value(QByteArray(bytes.constData(), bytes.size()));
}

bool Value::isTruthy() const
{
    return !isNull() && alternativeOr(m_data, true);
}
qint64 Value::integer(qint64 fallback) const
{
    return alternativeOr(m_data, fallback);
}
double Value::real() const
{
    return alternativeOr(m_data, static_cast<double>(integer()));
}
QDate Value::date() const
{
    return alternativeOr(m_data, QDate());
}
Timestamp Value::time() const
{
    return alternativeOr(m_data, Timestamp());
}
const Value::Collection& Value::collection() const
{
    static const Collection empty;
    const auto* held = std::get_if<std::shared_ptr<const Collection>>(&m_data);
    return held ? **held : empty;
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
        if ((name.isText() || name.is(Kind::Symbol)) && name.toString() == key)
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
    case Kind::Decimal: return std::get<Decimal>(m_data).digits;
    case Kind::Text: return std::get<QString>(m_data);
    case Kind::Symbol: return std::get<Symbol>(m_data).name;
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
    return is(Kind::Binary) ? std::get<QByteArray>(m_data) : toString().toUtf8();
}

QStringList Value::toStrings() const
{
    if (!is(Kind::List))
        return isNull() ? QStringList() : QStringList{toString()};
    QStringList strings;
    for (const Value& item : items())
        strings.append(item.toString());
    return strings;
}

bool Value::operator==(const Value& other) const
{
    if (kind() != other.kind())
        return false;
    if (isText())
        return text() == other.text();
    return isCollection() ? items() == other.items() && entries() == other.entries() : m_data == other.m_data;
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
