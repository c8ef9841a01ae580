#include "core/base/numbers.h"

#include "core/base/text.h"

#include <QVarLengthArray>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace fixtura
{
namespace
{

/// A number as 0.digits times ten to the power of point.
struct Digits {
    bool negative = false;
    QString digits;
    qsizetype point = 0;

    void keepFirst(qsizetype count)
    {
        if (count >= digits.size())
            return;
        const bool up = count >= 0 && digits[count] >= u'5';
        digits.truncate(std::max<qsizetype>(count, 0));
        if (!up)
            return;
        while (digits.endsWith(u'9'))
            digits.chop(1);
        if (digits.isEmpty()) {
            digits = u"1"_s;
            ++point;
        } else {
            digits.back() = QChar(digits.back().unicode() + 1);
        }
    }
};

/// Whether plainDecimal() would change nothing, as with most numbers.
bool isPlainAlready(QStringView number, int scale, int significantDigits)
{
    const qsizetype point = std::ranges::find_if_not(number, isDigit) - number.begin();
    const QStringView fraction = number.mid(point + 1);
    if (point == 0 || fraction.isEmpty())
        return false;
    if (number[point] != u'.' || !std::ranges::all_of(fraction, isDigit))
        return false;
    const bool hasLeadingZero = number[0] == u'0' && point > 1;
    const bool hasTrailingZero = fraction.back() == u'0' && fraction.size() > 1;
    if (hasLeadingZero || hasTrailingZero)
        return false;
    if (scale >= 0 && fraction.size() > scale)
        return false;
    return significantDigits <= 0 || number.size() - 1 <= significantDigits;
}

Digits splitNumber(QStringView number)
{
    // No engine stores a wider number, and the bound keeps "1e999999999" from filling the memory.
    constexpr int widestExponent = 20'000;
    Digits result{.negative = number.startsWith(u'-')};
    const qsizetype exponentAt = number.indexOf(u'e', 0, Qt::CaseInsensitive);
    if (exponentAt >= 0)
        result.point = std::clamp(number.mid(exponentAt + 1).toInt(), -widestExponent, widestExponent);
    bool inFraction = false;
    for (const QChar c : number.left(exponentAt)) {
        if (c == u'.')
            inFraction = true;
        if (!isDigit(c))
            continue;
        if (c == u'0' && result.digits.isEmpty()) {
            if (inFraction)
                --result.point;
        } else {
            result.digits += c;
            if (!inFraction)
                ++result.point;
        }
    }
    return result;
}

} // namespace

QString formatFloat(double number)
{
    if (std::isnan(number))
        return u"NaN"_s;
    if (std::isinf(number))
        return number > 0 ? u"Infinity"_s : u"-Infinity"_s;
    if (number == 0)
        return std::signbit(number) ? u"-0.0"_s : u"0.0"_s;
    const bool isLargeWholeNumber = std::abs(number) >= 1e15 && number == std::trunc(number);
    const bool hasExponent = std::abs(number) < 1e-4 || isLargeWholeNumber;
    const auto format = hasExponent ? std::chars_format::scientific : std::chars_format::fixed;
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.begin(), digits.end(), number, format).ptr;
    QString text = QString::fromLatin1(digits.data(), end - digits.data());
    if (text.contains(u'.'))
        return text;
    if (hasExponent)
        return text.insert(text.indexOf(u'e'), u".0"_s);
    return text + u".0"_s;
}

double parseFloat(QStringView digits)
{
    // std::from_chars is the faster, but gives nothing for a number that is out of range.
    QVarLengthArray<char, 32> bytes(digits.size());
    std::ranges::transform(digits, bytes.begin(), &QChar::toLatin1);
    double number = 0;
    if (std::from_chars(bytes.begin(), bytes.end(), number).ec != std::errc())
        return digits.toDouble();
    return number;
}

QString leadingNumber(QStringView text)
{
    text = text.trimmed();
    qsizetype at = 0;
    const auto digitAt = [&](qsizetype index) { return index < text.size() && isDigit(text[index]); };
    const auto oneOfAt = [&](qsizetype index, QStringView set) {
        return index < text.size() && std::ranges::find(set, text[index]) != set.end();
    };
    const auto digitAfter = [&](qsizetype index, QStringView set) { return oneOfAt(index, set) && digitAt(index + 1); };
    const auto takeDigits = [&] {
        while (digitAt(at) || digitAfter(at, u"_"))
            ++at;
    };
    if (oneOfAt(at, u"+-"))
        ++at;
    if (!digitAt(at) && !digitAfter(at, u"."))
        return {};
    takeDigits();
    if (digitAfter(at, u".")) {
        ++at;
        takeDigits();
    }
    if (oneOfAt(at, u"eE") && (digitAt(at + 1) || digitAfter(at + 1, u"+-"))) {
        at += 2;
        takeDigits();
    }
    QString number = text.first(at).toString();
    if (number.contains(u'_'))
        number.remove(u'_');
    return number;
}

bool isNumber(QStringView text)
{
    return !text.isEmpty() && leadingNumber(text).size() == text.size() - text.count(u'_');
}

QString plainDecimal(QStringView number, int scale, int significantDigits)
{
    if (isPlainAlready(number, scale, significantDigits))
        return number.toString();
    Digits parts = splitNumber(number);
    if (scale >= 0)
        parts.keepFirst(parts.point + scale);
    if (significantDigits > 0)
        parts.keepFirst(significantDigits);
    while (parts.digits.endsWith(u'0'))
        parts.digits.chop(1);
    if (parts.digits.isEmpty())
        return u"0.0"_s;
    QString text;
    if (parts.point <= 0)
        text = u"0."_s + QString(-parts.point, u'0') + parts.digits;
    else
        text = parts.digits.leftJustified(parts.point + 1, u'0').insert(parts.point, u'.');
    if (parts.negative)
        text.prepend(u'-');
    return text;
}

QString toBaseTen(QStringView digits, int base)
{
    if (base == 10)
        return digits.toString();
    QString reversed = u"0"_s;
    for (qsizetype index = 0; index < digits.size(); ++index) {
        int carry = digits.mid(index, 1).toInt(nullptr, base);
        for (QChar& place : reversed) {
            carry += place.digitValue() * base;
            place = QChar(u'0' + carry % 10);
            carry /= 10;
        }
        for (; carry > 0; carry /= 10)
            reversed += QChar(u'0' + carry % 10);
    }
    std::reverse(reversed.begin(), reversed.end());
    return reversed;
}

} // namespace fixtura
