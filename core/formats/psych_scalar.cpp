#include "core/formats/psych_scalar.h"

#include "core/base/dates.h"
#include "core/base/numbers.h"
#include "core/base/ranges.h"

#include <QRegularExpression>

#include <algorithm>
#include <limits>

namespace fixtura
{
namespace
{

bool allDigits(QStringView text)
{
    return !text.isEmpty() && std::ranges::all_of(text, isDigit);
}

bool sameWord(QStringView text, QStringView word)
{
    return text.size() == word.size() && text.compare(word, Qt::CaseInsensitive) == 0;
}

QString withoutGrouping(QString number)
{
    return number.remove(u',').remove(u'_');
}

Value readWord(const Value& typed)
{
    const QStringView text = typed.text();
    if (text.size() > 5)
        return typed;
    if (text == u"~" || sameWord(text, u"null"))
        return {};
    if (sameWord(text, u"true") || sameWord(text, u"yes") || sameWord(text, u"on"))
        return true;
    if (sameWord(text, u"false") || sameWord(text, u"no") || sameWord(text, u"off"))
        return false;
    return typed;
}

/// The spellings that nearly all numbers and times have, read without regular expressions.
std::optional<Value> readCommonSpelling(QStringView view)
{
    const bool isOctal = view.size() > 1 && view[0] == u'0';
    if (view.size() < 19 && allDigits(view) && !isOctal)
        return Value(view.toLongLong());
    if (const qsizetype point = std::ranges::find_if_not(view, isDigit) - view.begin();
        point > 0 && allDigits(view.mid(point + 1)) && view[point] == u'.')
        return Value(parseFloat(view));

    const std::optional<CivilTime> time = readSqlTime(view);
    if (!time)
        return std::nullopt;
    if (!isInRange(*time))
        return Value(view.toString());
    return Value(Timestamp{.seconds = fromCivil(*time), .isUtc = false});
}

std::optional<Value> readDateOrTime(const QString& text)
{
    static const QRegularExpression pattern(uR"(^ (-?\d{4}) - (\d\d?) - (\d\d?)                   # 1 to 3: the date
            (?: (?:[Tt]|\s+) (\d\d?):(\d\d):(\d\d)            # 4 to 6: the time
                (?: \.(\d*) )?                                # 7: the fraction
                (?: \s* (?: Z | ([-+]\d\d?) :? (\d\d)? ) )?   # 8 and 9: the offset
            )? $)"_s,
                                            QRegularExpression::ExtendedPatternSyntaxOption);
    const auto match = pattern.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const auto part = [&](int group) { return match.capturedView(group).toInt(); };
    if (match.capturedStart(4) < 0) {
        const QDate date(part(1), part(2), part(3));
        if (date.isValid() && part(1) > 0)
            return Value(date);
        return Value(text);
    }
    const CivilTime time{part(1), part(2), part(3), part(4), part(5), part(6)};
    const int offsetMinutes = part(8) < 0 ? -part(9) : part(9);
    const int offset = part(8) * 3600 + offsetMinutes * 60;
    if (!isInRange(time) || std::abs(offset) >= secondsPerDay)
        return Value(text);
    return Value(
        Timestamp{fromCivil(time) - offset, nanosecondsOf(match.capturedView(7)), offset, text.endsWith(u'Z')});
}

// Psych reads "12:30" as base 60 with three places, so it is 45000 and not 750.
Value readBaseSixty(const QString& text)
{
    double sum = 0;
    double weight = 3600;
    for (const QString& place : withoutGrouping(text).split(u':')) {
        sum += place.toDouble() * weight;
        weight /= 60;
    }
    if (text.contains(u'.') || std::abs(sum) > 1e15)
        return sum;
    return qint64(sum);
}

Value readInteger(const QString& text)
{
    constexpr qsizetype longestInOtherBase = 4096;
    const QString number = withoutGrouping(text);
    QStringView digits = number;
    if (!isDigit(number[0]))
        digits = digits.mid(1);
    int base = 10;
    if (digits.startsWith(u"0x"))
        base = 16;
    else if (digits.startsWith(u"0b"))
        base = 2;
    else if (digits.startsWith(u'0'))
        base = 8;
    if (isOneOf(base, 2, 16))
        digits = digits.mid(2);
    if (digits.isEmpty() || (base != 10 && digits.size() > longestInOtherBase))
        return text;
    QString decimal = toBaseTen(digits, base);
    if (number.startsWith(u'-'))
        decimal.prepend(u'-');
    bool fits = false;
    const qint64 integer = decimal.toLongLong(&fits);
    if (fits)
        return integer;
    return Decimal{decimal};
}

Value readNumber(const QString& text)
{
    static const QRegularExpression baseSixty(uR"(^[-+]?\d[\d_]*(:[0-5]?\d){1,2}(\.[\d_]*)?$)"_s);
    static const QRegularExpression real(uR"(^[-+]?(\d[\d_,]*\.\d*|\.\d+)([eE][-+]\d+)?$)"_s);
    static const QRegularExpression integer(uR"(^ [-+]? ( 0b[01_,]+             # binary
                                                        | 0[0-7_,]+             # octal
                                                        | 0 | [1-9]([,_]?\d)*+  # decimal
                                                        | 0x[\da-fA-F_,]+       # hexadecimal
                                                        ) $)"_s,
                                            QRegularExpression::ExtendedPatternSyntaxOption);
    constexpr double infinity = std::numeric_limits<double>::infinity();
    if (sameWord(text, u".inf") || sameWord(text, u"+.inf") || sameWord(text, u"-.inf"))
        return text.startsWith(u'-') ? -infinity : infinity;
    if (sameWord(text, u".nan"))
        return std::numeric_limits<double>::quiet_NaN();
    if (baseSixty.match(text).hasMatch())
        return readBaseSixty(text);
    if (real.match(text).hasMatch())
        return withoutGrouping(text).toDouble();
    if (integer.match(text).hasMatch())
        return readInteger(text);
    return text;
}

Value readSymbol(const QString& text)
{
    static const QRegularExpression quoted(uR"(^:(["']):?(.*)\1)"_s);
    const auto match = quoted.match(text);
    if (match.hasMatch())
        return Symbol{match.captured(2)};
    return Symbol{text.mid(1)};
}

/// Only PostgreSQL can store a Range, so it is read straight into that notation.
Value readRange(const QString& text)
{
    const qsizetype dots = text.indexOf(u".."_s);
    const auto bound = [](const QString& side) {
        return side.endsWith(u"inf", Qt::CaseInsensitive) ? QString() : side;
    };
    const QString start = u'[' + bound(text.left(dots)) + u',';
    const bool excludesEnd = text.mid(dots).startsWith(u"...");
    if (excludesEnd)
        return start + bound(text.mid(dots + 3)) + u')';
    return start + bound(text.mid(dots + 2)) + u']';
}

} // namespace

Value readPlainScalar(const QString& text)
{
    return readPlainScalar(Value(text));
}

Value readPlainScalar(const Value& typed)
{
    if (typed.text().isEmpty())
        return {};
    if (const QChar first = typed.text().front(); !isDigit(first) && !isOneOf(first, u'+', u'-', u'.', u':'))
        return readWord(typed);
    if (auto common = readCommonSpelling(typed.text()))
        return *common;
    const QString text = typed.toString();
    if (text.contains(u'\n'))
        return text;
    if (text[0] == u':') {
        if (text.size() > 1)
            return readSymbol(text);
        return text;
    }
    if (auto moment = readDateOrTime(text))
        return *moment;
    return readNumber(text);
}

Value plainIfFaithful(const QString& text, std::initializer_list<Value::Kind> kinds)
{
    Value value = readPlainScalar(text);
    if (std::ranges::count(kinds, value.kind()) > 0 && value.toString() == text)
        return value;
    return text;
}

Value readTaggedScalar(const QString& text, QStringView tag)
{
    if (tag == u"!binary" || tag == u"tag:yaml.org,2002:binary")
        return QByteArray::fromBase64(text.toLatin1());
    if (isOneOf(tag, u"tag:yaml.org,2002:str", u"!str") || tag.startsWith(u"!str:") || tag.startsWith(u"!ruby/string"))
        return text;
    if (tag.startsWith(u"!ruby/sym"))
        return Symbol{text};
    if (tag == u"!ruby/object:BigDecimal")
        return Decimal{plainDecimal(leadingNumber(text.section(u':', -1)))};
    if (tag == u"!ruby/regexp" || tag == u"!ruby/class" || tag == u"!ruby/module")
        return Value::taggedText(text, tag.toString());
    if (tag == u"!ruby/range" && text.contains(u".."_s))
        return readRange(text);
    Value value = readPlainScalar(text);
    if (tag == u"!float" || tag == u"tag:yaml.org,2002:float") {
        if (value.is(Value::Kind::Float))
            return value;
        return leadingNumber(value.toString()).toDouble();
    }
    return value;
}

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

} // namespace fixtura
