#include "core/resolve/cast.h"

#include "core/base/dates.h"
#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/base/ranges.h"
#include "core/formats/psych_dump.h"

#include <QRegularExpression>
#include <QTimeZone>

#include <cmath>

namespace fixtura
{
namespace
{

using Kind = Value::Kind;

Timestamp inStorageZone(Timestamp time, const QTimeZone& zone)
{
    time.offset = 0;
    if (zone.isValid())
        time.offset = zone.offsetFromUtc(QDateTime::fromSecsSinceEpoch(time.seconds, QTimeZone::utc()));
    return time;
}

/// What any value becomes once it is quoted for SQL.
Value quotable(const Value& value, const QTimeZone& zone)
{
    switch (value.kind()) {
    case Kind::List:
    case Kind::Map: return dumpLikePsych(value);
    case Kind::Symbol: return value.toString();
    case Kind::Time: return inStorageZone(value.time(), zone);
    case Kind::Binary: return Value::fromBytes(value.toBytes());
    default: return value;
    }
}

Value toText(const Value& value, const QTimeZone& zone)
{
    if (value.is(Kind::Bool))
        return value.isTruthy() ? u"t"_s : u"f"_s;
    Value quoted = quotable(value, zone);
    if (quoted.is(Kind::Binary))
        return quoted;
    return quoted.toString();
}

/// The digits that a value gives a numeric column, or nothing for NULL.
std::optional<QString> digitsOf(const Value& value)
{
    if (value.is(Kind::Bool))
        return value.isTruthy() ? u"1"_s : u"0"_s;
    if (value.is(Kind::Time))
        return QString::number(value.time().seconds);
    if (isOneOf(value.kind(), Kind::List, Kind::Map, Kind::Date, Kind::Symbol))
        return std::nullopt;
    const QString text = value.toString();
    if (QStringView(text).trimmed().isEmpty())
        return std::nullopt;
    return leadingNumber(text);
}

Value toInteger(const Value& value)
{
    if (value.is(Kind::Integer))
        return value;
    QString digits = digitsOf(value).value_or(QString());
    if (digits.isEmpty())
        return {};
    if (value.isText()) {
        // Ruby's String#to_i needs a digit before the point, and stops at an exponent.
        if (digits.left(2).contains(u'.') && !isDigit(digits[0]))
            return {};
        digits = digits.section(u'e', 0, 0, QString::SectionCaseInsensitiveSeps);
    }
    bool fits = false;
    if (const qint64 plain = digits.toLongLong(&fits); fits)
        return plain;
    digits = plainDecimal(digits).section(u'.', 0, 0);
    const qint64 integer = digits.toLongLong(&fits);
    if (fits)
        return integer;
    return Decimal{digits};
}

Value toFloat(const Value& value)
{
    if (value.text() == u"Infinity")
        return HUGE_VAL;
    if (value.text() == u"-Infinity")
        return -HUGE_VAL;
    if (value.text() == u"NaN")
        return std::nan("");
    if (value.is(Kind::Float))
        return value;
    const auto digits = digitsOf(value);
    if (!digits)
        return {};
    return digits->toDouble();
}

Value toDecimal(const Value& value, const Column& column)
{
    constexpr int floatDigits = 16;
    if (column.scale == 0)
        return toInteger(value);
    if (value.is(Kind::Float)) {
        if (!std::isfinite(value.real()))
            return value;
        return Decimal{plainDecimal(value.toString(), column.scale, std::min(column.precision, floatDigits))};
    }
    if (isOneOf(value.text(), u"NaN", u"Infinity", u"-Infinity"))
        return toFloat(value);
    const auto digits = digitsOf(value);
    if (!digits)
        return {};
    return Decimal{plainDecimal(*digits, column.scale)};
}

Value toBoolean(const Value& value)
{
    static const QStringList falseWords = {u"0"_s, u"f"_s, u"F"_s, u"false"_s, u"FALSE"_s, u"off"_s, u"OFF"_s};
    if (value.is(Kind::Bool))
        return value;
    const QString text = value.toString();
    if (text.isEmpty())
        return {};
    return !falseWords.contains(text);
}

/// PostgreSQL's word for a date or a time before or after all others. Null for any other value.
Value toInfinity(const Value& value)
{
    if (value.isInfinite())
        return value.real() < 0 ? u"-infinity"_s : u"infinity"_s;
    if (value.text() != u"infinity" && value.text() != u"-infinity")
        return {};
    return value;
}

Value toDate(const Value& value, const QTimeZone& zone)
{
    if (Value infinity = toInfinity(value); !infinity.isNull())
        return infinity;
    QDate date;
    if (value.is(Kind::Time)) {
        const CivilTime civil = toCivil(value.time().seconds + value.time().offset);
        date = QDate(civil.year, civil.month, civil.day);
    } else if (value.isText()) {
        const DateParts parts = parseDateParts(value.toString());
        date = QDate(parts.year.value_or(0), parts.month.value_or(0), parts.day.value_or(0));
    } else {
        return quotable(value, zone);
    }
    if (!date.isValid())
        return {};
    return date;
}

Value timeOfParts(const DateParts& parts, const QTimeZone& zone)
{
    const CivilTime civil{parts.year.value_or(0), parts.month.value_or(1),
                          parts.day.value_or(1),  parts.hour.value_or(0),
                          parts.minute,           parts.second};
    if (!parts.year || !isInRange(civil))
        return {};
    const qint64 wall = fromCivil(civil);
    // Text without a zone is in the storage zone. The first step finds its offset near that time.
    const int offset = parts.offset.value_or(inStorageZone({wall - inStorageZone({wall}, zone).offset}, zone).offset);
    return Timestamp{wall - offset, parts.nanoseconds};
}

Value toDateTime(const Value& value, const Column& column, const QTimeZone& zone)
{
    if (Value infinity = toInfinity(value); !infinity.isNull())
        return infinity;
    Value moment = value;
    if (value.isText()) {
        DateParts parts = parseDateParts(value.toString());
        if (column.type == ColumnType::Time) {
            if (parts.hour)
                parts.year = 2000;
            else
                parts.year.reset();
        }
        moment = timeOfParts(parts, zone);
    }
    if (!moment.is(Kind::Time))
        return quotable(moment, zone);
    // Sessions are in UTC, so that is how an instant has to be written.
    const QTimeZone writtenIn = column.hasTimeZone ? QTimeZone() : zone;
    Timestamp time = withPrecision(inStorageZone(moment.time(), writtenIn), column.precision);
    if (column.type == ColumnType::Time) {
        const CivilTime civil = toCivil(time.seconds + time.offset);
        time = {fromCivil({2000, 1, 1, civil.hour, civil.minute, civil.second}), time.nanoseconds};
    }
    return time;
}

Value toUuid(const Value& value)
{
    static const QRegularExpression shape(uR"(\A(\{)?([a-fA-F0-9]{4}-?){8}(?(1)\})\z)"_s);
    QString text = value.toString().toLower();
    if (!shape.match(text).hasMatch())
        return {};
    text.remove(u'-').remove(u'{').remove(u'}');
    return text.insert(20, u'-').insert(16, u'-').insert(12, u'-').insert(8, u'-');
}

/// Bytes as PostgreSQL spells them.
QString hexLiteral(const Value& bytes)
{
    return u"\\x"_s + QString::fromLatin1(bytes.toBytes().toHex());
}

QString quotedElement(const Value& value)
{
    if (value.isNull())
        return u"NULL"_s;
    QString text = value.is(Kind::Binary) ? hexLiteral(value) : value.toString();
    return u'"' + text.replace(u"\\"_s, u"\\\\"_s).replace(u"\""_s, u"\\\""_s) + u'"';
}

QString toArray(const Value& list, const Column& element, const Casting& casting)
{
    QStringList items;
    for (const Value& item : list.items()) {
        if (item.is(Kind::List))
            items.append(toArray(item, element, casting));
        else
            items.append(quotedElement(cast(item, element, casting)));
    }
    return u'{' + items.join(u',') + u'}';
}

QString toHstore(const Value& map)
{
    QStringList pairs;
    for (const auto& [key, item] : map.entries())
        pairs.append(quotedElement(key) + u"=>"_s + quotedElement(item));
    return pairs.join(u", "_s);
}

/// Seconds, split into the units of Active Support's durations.
QString toInterval(double seconds)
{
    constexpr std::pair<double, QStringView> units[] = {
        {31'556'952, u"Y"}, {2'629'746, u"M"}, {86'400, u"DT"}, {3600, u"H"}, {60, u"M"}};
    QString text = u"P"_s;
    for (const auto& [size, letter] : units) {
        const double count = std::trunc(seconds / size);
        text.append(QString::number(qint64(count))).append(letter);
        seconds -= count * size;
    }
    return text + QString::number(seconds, 'f', 6) + u'S';
}

/// From the mapping as which Psych dumps a Range.
QString toRange(const Value& range, const Column& boundColumn, const Casting& casting)
{
    const auto bound = [&](QStringView side) {
        const Value& value = range[side];
        if (value.isInfinite())
            return QString();
        return cast(value, boundColumn, casting).toString();
    };
    const QString begin = bound(u"begin");
    QString end = bound(u"end");
    const bool isEndless = end.isEmpty() && !begin.isEmpty();
    if (isEndless && casting.endsRangesAtInfinity && !boundColumn.isNumeric())
        end = u"infinity"_s;
    const QChar bracket = range[u"excl"].isTruthy() ? u')' : u']';
    return u'[' + begin + u',' + end + bracket;
}

/// As the neighbor gem writes it for pgvector.
QString toVector(const Value& list)
{
    QStringList numbers;
    for (const Value& item : list.items())
        numbers.append(toFloat(item).toString());
    return u'[' + numbers.join(u',') + u']';
}

Value toOtherType(const Value& value, const Column& column, const Casting& casting)
{
    if (value.isText() && value.text().isEmpty() && column.sqlType.startsWith(u"money"))
        return {};
    if (value.is(Kind::List) && (column.typeName() == u"vector" || column.typeName() == u"halfvec"))
        return toVector(value);
    if (value.tag() == u"!ruby/range") {
        if (const auto bound = column.rangeBound())
            return toRange(value, *bound, casting);
    }
    return quotable(value, casting.storageZone);
}

} // namespace

Timestamp withPrecision(Timestamp time, int places)
{
    int unit = 1000;
    const int kept = places < 0 ? 6 : places;
    for (int place = 6; place > kept; --place)
        unit *= 10;
    time.nanoseconds -= time.nanoseconds % unit;
    return time;
}

Value cast(const Value& value, const Column& column, const Casting& casting)
{
    if (value.isNull())
        return value;
    const QTimeZone& storageZone = casting.storageZone;
    if (column.isArray) {
        Column element = column;
        element.isArray = false;
        if (value.is(Kind::List))
            return toArray(value, element, casting);
        return quotable(value, storageZone);
    }
    switch (column.type) {
    case ColumnType::Text: return value.isText() ? value : toText(value, storageZone);
    case ColumnType::Integer: return toInteger(value);
    case ColumnType::Float: return toFloat(value);
    case ColumnType::Decimal: return toDecimal(value, column);
    case ColumnType::Boolean: return toBoolean(value);
    case ColumnType::Date: return toDate(value, storageZone);
    case ColumnType::Time:
    case ColumnType::DateTime: return toDateTime(value, column, storageZone);
    case ColumnType::Binary: return value.toBytes();
    case ColumnType::Json: return toJson(value, casting.json);
    case ColumnType::Uuid: return toUuid(value);
    case ColumnType::Hstore:
        if (value.is(Kind::Map))
            return toHstore(value);
        break;
    case ColumnType::Interval:
        if (value.is(Kind::Integer) || value.is(Kind::Float))
            return toInterval(value.real());
        break;
    case ColumnType::Point:
        if (value.items().size() == 2)
            return u'(' + value.toStrings().join(u',') + u')';
        if (casting.takesPointsAsMaps && value.is(Kind::Map))
            return u"(%1,%2)"_s.arg(value[u"x"].toString(), value[u"y"].toString());
        break;
    case ColumnType::Other: return toOtherType(value, column, casting);
    }
    return quotable(value, storageZone);
}

Value castDefault(const Column& column, const Casting& casting)
{
    // A JSON default that the schema gives as text is already encoded.
    const bool isEncoded = column.type == ColumnType::Json && column.defaultValue.isText();
    if (isEncoded)
        return column.defaultValue;
    return cast(column.defaultValue, column, casting);
}

QString enumName(const Value& values, const Value& stored, const Column& column)
{
    for (const auto& [name, value] : values.entries()) {
        if (!stored.isNull() && (value == stored || cast(value, column, {}) == stored))
            return name.toString();
    }
    return {};
}

QString displayText(const Value& value, const Column& column)
{
    if (value.is(Kind::Binary))
        return hexLiteral(value);
    const bool isTimeOfDay = value.is(Kind::Time) && column.type == ColumnType::Time;
    if (isTimeOfDay)
        return value.toString().section(u' ', 1);
    return value.toString();
}

} // namespace fixtura
