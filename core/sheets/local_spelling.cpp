#include "core/sheets/local_spelling.h"

#include "core/base/controls.h"
#include "core/base/dates.h"
#include "core/base/numbers.h"
#include "core/base/ranges.h"
#include "core/formats/psych_scalar.h"

#include <QLocale>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

bool hasDate(const Column& column)
{
    return isOneOf(column.type, ColumnType::Date, ColumnType::DateTime);
}

bool isPlainInteger(const QString& text)
{
    constexpr qsizetype mostDigits = 18;
    if (text.isEmpty() || text.size() > mostDigits)
        return false;
    const bool isPadded = text.size() > 1 && text.front() == u'0';
    return !isPadded && std::ranges::all_of(text, isDigit);
}

/// Without spaces and apostrophes between the thousands, and with a plain minus in front.
QString tidyNumber(const QString& text)
{
    static const QRegularExpression gap(uR"((?<=\d)[\s\x{A0}\x{202F}'’](?=\d{3}(?!\d)))"_s);
    static const QRegularExpression negative(uR"(^(?:\((.*)\)|(.*)-)$)"_s);
    if (std::ranges::all_of(text, [](QChar c) { return isDigit(c) || c == u'.' || c == u','; }))
        return text;
    return text.normalized(QString::NormalizationForm_KC)
        .trimmed()
        .remove(gap)
        .replace(u'−', u'-')
        .replace(negative, u"-\\1\\2"_s);
}

/// The number with this decimal mark, if its other marks then group thousands.
QString readWithMark(QString number, QChar mark)
{
    static const QString thousands = uR"([1-9]\d{0,2}(?:,\d{2,3})*,\d{3})"_s;
    static const QString fractionAndExponent = uR"((?:\.\d+)?(?:[eE][-+]?\d+)?)"_s;
    static const QRegularExpression grouped(uR"(^[-+]?(?:%1|\d*)%2$)"_s.arg(thousands, fractionAndExponent));
    if (mark == u',')
        number.replace(u',', u'#').replace(u'.', u',').replace(u'#', u'.');
    // Most numbers are such, and need no pattern.
    const bool isBare = !number.endsWith(u'.') && number.count(u'.') <= 1 &&
                        std::ranges::all_of(number, [](QChar c) { return isDigit(c) || c == u'.'; });
    if (!isBare && !grouped.match(number).hasMatch())
        return {};
    number.remove(u',');
    if (!isNumber(number))
        return {};
    return number;
}

std::optional<QRegularExpressionMatch> matchShortDate(const QString& text)
{
    static const QRegularExpression date(uR"(^(\d\d?) ([-/.]) [ ]?       # the day or month, and the separator
             (\d\d?) \2 [ ]?            # the other of the two
             (\d{4}|\d\d) (?![\d:]) ,?  # the year
             (.*)$                      # any time of day
        )"_s,
                                         QRegularExpression::ExtendedPatternSyntaxOption);
    constexpr qsizetype shortest = 6;
    if (text.size() < shortest || std::ranges::all_of(QStringView(text).first(3), isDigit))
        return std::nullopt;
    QRegularExpressionMatch match = date.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    return match;
}

/// Brings the month names of other languages, and the dates of East Asia, into a form that Ruby reads.
QString inEnglish(QString text)
{
    static const QHash<QString, QString> months = [] {
        QHash<QString, QString> names;
        for (const auto language :
             {QLocale::German, QLocale::French, QLocale::Spanish, QLocale::Italian, QLocale::Portuguese, QLocale::Dutch,
              QLocale::Swedish, QLocale::Polish, QLocale::Russian}) {
            for (int month = 1; month <= 12; ++month) {
                for (const auto length : {QLocale::LongFormat, QLocale::ShortFormat})
                    names.insert(QLocale(language).monthName(month, length).toLower().remove(u'.'),
                                 QLocale::c().monthName(month));
            }
        }
        names.insert(u"mär"_s, u"March"_s);
        names.insert(u"de"_s, QString());
        return names;
    }();
    static const QRegularExpression word(uR"(\p{L}+)"_s);
    static const QRegularExpression eastAsian(uR"((\d+)\s*[年년]\s*(\d+)\s*[月월]\s*(\d+)\s*[日일])"_s);
    if (std::ranges::none_of(text, [](QChar c) { return c.isLetter(); }))
        return text;
    text.replace(eastAsian, u"\\1-\\2-\\3"_s);
    const QString original = text;
    for (const auto& match : word.globalMatch(original)) {
        if (const auto name = months.constFind(match.captured().toLower()); name != months.cend())
            text.replace(QRegularExpression(uR"((?<!\p{L})%1(?!\p{L}))"_s.arg(match.captured())), *name);
    }
    return text;
}

Result<Value, Misspelling> readBoolean(const QString& text)
{
    static const QStringList yes = u"true t yes y 1 on x wahr ja vrai oui verdadero sí si vero waar sim"_s.split(u' ');
    static const QStringList no = u"false f no n 0 off falsch nein faux non falso onwaar nee não"_s.split(u' ');
    if (yes.contains(text, Qt::CaseInsensitive))
        return Value(true);
    if (no.contains(text, Qt::CaseInsensitive))
        return Value(false);
    return Misspelling{Tr::tr("\"%1\" is neither true nor false.").arg(abridged(text))};
}

} // namespace

Amount splitCurrency(const QString& text)
{
    static const QString sign =
        uR"((?: [A-Z]{0,2}\p{Sc} | USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|INR|BRL|MXN|ZAR | kr\.?|zł|Kč|Ft|Fr\.|円 ))"_s;
    static const QRegularExpression amount(
        uR"(\A (?<open>[-+(−]?) \s* (?: (?<before>%1) \s* (?<digits>[-+(−]?[\d.].*?) | (?<first>[\d.].*?) \s* (?<after>%1) (?<close>[-)]?) ) \z)"_s
            .arg(sign),
        QRegularExpression::ExtendedPatternSyntaxOption | QRegularExpression::UseUnicodePropertiesOption);
    if (text.isEmpty() || (isDigit(text.front()) && isDigit(text.back())))
        return {text};
    const auto match = amount.match(text.trimmed());
    if (!match.hasMatch())
        return {text};
    return {match.captured(u"open") + match.captured(u"digits") + match.captured(u"first") + match.captured(u"close"),
            match.captured(u"before") + match.captured(u"after")};
}

bool hasTimeOfDay(const QString& text)
{
    static const QRegularExpression time(uR"((?<![-+\d:])(\d\d?:\d\d[\d:.]*))"_s);
    static const QRegularExpression midnight(uR"((?<![-+\d:])(0?0:00|12:00[0:]*\s*[aA]\.?[mM])(?![0:.]*[1-9]))"_s);
    return text.contains(u':') && text.contains(time) && !text.contains(midnight);
}

LocalSpelling::Appearance LocalSpelling::appearanceOf(const QString& text) const
{
    static const QRegularExpression isoDate(uR"(\A\d{4}([-/.])\d\d?\1\d\d?([T ]\d.*)?\z)"_s);
    static const QRegularExpression timeOfDay(uR"(\A(\s+\d\d?:\d\d.*)?\z)"_s);
    constexpr qsizetype longest = 40;
    if (text.size() > longest || std::ranges::none_of(text, [](QChar c) { return c.isDigit(); }))
        return {};
    // No sign of a currency has so many letters.
    constexpr qsizetype lettersOfAWord = 4;
    if (text.size() > lettersOfAWord &&
        std::ranges::all_of(QStringView(text).first(lettersOfAWord), [](QChar c) { return c.isLetter(); }))
        return {};
    if (isPlainInteger(text))
        return {ColumnType::Decimal};
    const ColumnType moment = text.contains(u':') ? ColumnType::DateTime : ColumnType::Date;
    if (readSqlTime(text) || text.contains(isoDate))
        return {moment};
    if (const auto date = matchShortDate(text); date && date->captured(5).contains(timeOfDay))
        return {moment, true};
    const auto [amount, currency] = splitCurrency(text);
    const QString number = tidyNumber(amount);
    const QString withPoint = readWithMark(number, u'.');
    const QString withComma = readWithMark(number, u',');
    const bool isPaddedCode = number.size() > 1 && number[0] == u'0' && isDigit(number[1]);
    if (isPaddedCode || text.startsWith(u'+'))
        return {};
    if (withPoint.isEmpty() && withComma.isEmpty())
        return {};
    // Where commas do not separate cells, they may well be the decimal mark, and 1.200 a whole number.
    const bool mayGroupByPoints =
        m_mark == DecimalMark::Comma || (m_mark == DecimalMark::Detect && m_separator != u',');
    return {ColumnType::Decimal, withPoint != text || (mayGroupByPoints && !withComma.isEmpty())};
}

void LocalSpelling::learn(const QString& text, const Column& column)
{
    if (column.isNumeric() && !isPlainInteger(text)) {
        const bool withPoint = !readWithMark(tidyNumber(text), u'.').isEmpty();
        const bool withComma = !readWithMark(tidyNumber(text), u',').isEmpty();
        if (withPoint && !withComma)
            m_sawPoint = true;
        if (withComma && !withPoint)
            m_sawComma = true;
    } else if (hasDate(column)) {
        const auto date = matchShortDate(text);
        if (!date)
            return;
        if (date->capturedView(1).toInt() > 12)
            m_sawDayFirst = true;
        if (date->capturedView(3).toInt() > 12)
            m_sawMonthFirst = true;
    }
}

Result<Value, Misspelling> LocalSpelling::read(const QString& text, const Column& column) const
{
    if (column.isArray)
        return Value(text);
    if (column.isNumeric() && isPlainInteger(text))
        return Value(text.toLongLong());
    // Rails takes these words as they are.
    const bool holdsFractions = isOneOf(column.type, ColumnType::Float, ColumnType::Decimal);
    if (holdsFractions && isOneOf(text, u"NaN", u"Infinity", u"-Infinity"))
        return Value(text);
    if (hasDate(column) && isOneOf(text, u"infinity", u"-infinity"))
        return Value(text);
    if (column.isNumeric())
        return readNumber(text, column);
    if (hasDate(column) || column.type == ColumnType::Time)
        return readMoment(text, column);
    if (column.type == ColumnType::Boolean)
        return readBoolean(text);
    return Value(text);
}

Result<Value, Misspelling> LocalSpelling::readNumber(const QString& text, const Column& column) const
{
    QString withPoint;
    if (m_mark != DecimalMark::Comma)
        withPoint = readWithMark(tidyNumber(text), u'.');
    QString withComma;
    if (m_mark != DecimalMark::Point)
        withComma = readWithMark(tidyNumber(text), u',');
    QString number = withPoint;
    if (withPoint.isEmpty()) {
        number = withComma;
    } else if (!withComma.isEmpty() && withPoint != withComma) {
        const bool isPlainCsv = m_separator == u',' && !text.contains(u',') && !m_sawComma;
        if (m_sawPoint != m_sawComma) {
            if (m_sawComma)
                number = withComma;
        } else if (column.type == ColumnType::Integer) {
            if (withPoint.contains(u'.'))
                number = withComma;
        } else if (!isPlainCsv) {
            return Misspelling{Tr::tr("\"%1\" can be %2 or %3. Say which mark is the decimal one (%4).")
                                   .arg(text, withPoint, withComma, nameOf(Control::DecimalMark)),
                               true};
        }
    }
    const QString exact = plainDecimal(number);
    if (column.type == ColumnType::Integer && (number.isEmpty() || !exact.endsWith(u".0")))
        return Misspelling{Tr::tr("\"%1\" is not a whole number.").arg(abridged(text))};
    if (number.isEmpty())
        return Misspelling{Tr::tr("\"%1\" is not a number.").arg(abridged(text))};
    const bool hasExponent = number.contains(u'e', Qt::CaseInsensitive);
    const bool isWhole = !number.contains(u'.') && !hasExponent;
    if (column.type == ColumnType::Integer || isWhole)
        return readPlainScalar(exact.chopped(2));
    if (readPlainScalar(number).is(Value::Kind::Float) && !hasExponent && !number.startsWith(u"00"))
        return Value(Decimal{number});
    return Value(Decimal{exact});
}

Result<Value, Misspelling> LocalSpelling::readMoment(const QString& text, const Column& column) const
{
    QString spelling = inEnglish(text.normalized(QString::NormalizationForm_KC));
    if (const auto date = matchShortDate(spelling)) {
        const int first = date->capturedView(1).toInt();
        const int second = date->capturedView(3).toInt();
        const bool hasDots = date->capturedView(2) == u".";
        const bool isOpen =
            m_sawDayFirst == m_sawMonthFirst && !hasDots && first != second && std::max(first, second) <= 12;
        // As in 24/12/31. A number above 12 in the middle of any date rules that out.
        const bool mayStartWithYear =
            date->capturedLength(4) == 2 && !hasDots && date->capturedView(4).toInt() <= 31 && !m_sawMonthFirst;
        if (m_order == DateOrder::Detect && (isOpen || mayStartWithYear))
            return Misspelling{Tr::tr("The order of day and month in \"%1\" is not clear. Say which comes first (%2).")
                                   .arg(text, nameOf(Control::DateOrder)),
                               true};
        bool isDayFirst = m_order == DateOrder::DayFirst;
        if (m_order == DateOrder::Detect)
            isDayFirst = first > 12 || (second <= 12 && (hasDots || m_sawDayFirst));
        QString month = date->captured(1);
        QString dayOfMonth = date->captured(3);
        if (isDayFirst)
            std::swap(month, dayOfMonth);
        spelling = u"%1-%2-%3%4"_s.arg(date->captured(4), month, dayOfMonth, date->captured(5));
    }
    const DateParts parts = parseDateParts(spelling);
    QDate day(2000, 1, 1);
    if (column.type != ColumnType::Time)
        day = QDate(parts.year.value_or(0), parts.month.value_or(0), parts.day.value_or(0));
    const CivilTime civil{day.year(), day.month(), day.day(), parts.hour.value_or(0), parts.minute, parts.second};
    if (!day.isValid() || !isInRange(civil) || (column.type == ColumnType::Time && !parts.hour))
        return Misspelling{Tr::tr("\"%1\" is not a date or a time.").arg(abridged(text))};
    if (column.type == ColumnType::Date)
        return Value(day);
    const Timestamp time{fromCivil(civil) - parts.offset.value_or(0), parts.nanoseconds, parts.offset.value_or(0)};
    if (column.type == ColumnType::DateTime)
        return Value(time);
    QString timeOfDay = formatTimestamp(time).section(u' ', 1);
    if (time.offset != 0)
        timeOfDay += u' ' + formatOffset(time.offset);
    return Value(timeOfDay);
}

} // namespace fixtura
