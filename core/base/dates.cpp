#include "core/base/dates.h"

#include "core/base/zone_names.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <chrono>

namespace fixtura
{
namespace
{

QString padded(int number, int width)
{
    return QString::number(number).rightJustified(width, u'0');
}

char16_t* writeTwoDigits(char16_t* at, char16_t separator, int number)
{
    *at++ = separator;
    *at++ = char16_t(u'0' + number / 10);
    *at++ = char16_t(u'0' + number % 10);
    return at;
}

/// Digit by digit, since a load does this for several cells of every row.
QString formatCivil(const CivilTime& time, char16_t beforeClock, int microseconds = 0)
{
    std::array<char16_t, 40> text{};
    char16_t* const afterYear = &text[12];
    char16_t* begin = afterYear;
    for (int year = std::abs(time.year); year > 0 || afterYear - begin < 4; year /= 10)
        *--begin = char16_t(u'0' + year % 10);
    if (time.year < 0)
        *--begin = u'-';
    char16_t* end = writeTwoDigits(afterYear, u'-', time.month);
    end = writeTwoDigits(end, u'-', time.day);
    end = writeTwoDigits(end, beforeClock, time.hour);
    end = writeTwoDigits(end, u':', time.minute);
    end = writeTwoDigits(end, u':', time.second);
    if (microseconds > 0) {
        *end++ = u'.';
        for (int place = 100'000; place > 0; place /= 10)
            *end++ = char16_t(u'0' + microseconds / place % 10);
    }
    return QStringView(begin, end).toString();
}

std::optional<int> zoneOffset(const QString& zone)
{
    static const QRegularExpression numeric(uR"(([-+])(\d\d?)(?::?(\d\d))?)"_s);
    if (const auto match = numeric.match(zone); match.hasMatch()) {
        const int size = match.capturedView(2).toInt() * 3600 + match.capturedView(3).toInt() * 60;
        return match.capturedView(1) == u"-" ? -size : size;
    }
    return offsetOfZoneName(zone);
}

/// Reads the clock time, and returns the text without it.
QString takeClock(const QString& text, DateParts& parts)
{
    static const QRegularExpression clock(uR"((?<!\d) (\d\d?)                                   # 1: the hour, and then
            (?: :(\d\d?) (?: :(\d\d?) (?:[.,](\d+))? )?       # 2 to 4: minute, second and fraction,
              | (?=\s*[ap]\.?m\b) )                           # or at least am or pm
            (?: \s* ([ap])\.?m\b\.? )?                        # 5: the half of the day
            (?: \s* ( (?:gmt|utc?)?[-+]\d[\d:]*               # 6: an offset,
                    | [a-z.\s]+ (?:standard|daylight)\stime\b # or what may be the name of a zone
                    | [a-z]+ (?:\sdst)? \b ) )?
        )"_s,
                                          QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::ExtendedPatternSyntaxOption);
    const auto match = clock.match(text);
    if (!match.hasMatch())
        return text;
    const int hour = match.capturedView(1).toInt();
    const QString half = match.captured(5).toLower();
    if (half.isEmpty())
        parts.hour = hour;
    else
        parts.hour = hour % 12 + (half == u"p" ? 12 : 0);
    parts.minute = match.capturedView(2).toInt();
    parts.second = match.capturedView(3).toInt();
    parts.nanoseconds = nanosecondsOf(match.capturedView(4));
    parts.offset = zoneOffset(match.captured(6));
    const qsizetype end = parts.offset || match.capturedStart(6) < 0 ? match.capturedEnd() : match.capturedStart(6);
    return text.left(match.capturedStart()) + u' ' + text.mid(end);
}

/// As in Ruby, two digits mean a year from 1969 to 2068.
int fullYear(QStringView digits)
{
    const int year = digits.toInt();
    if (digits.size() > 2)
        return year;
    return year + (year >= 69 ? 1900 : 2000);
}

void setDate(DateParts& parts, QStringView year, int month, QStringView day)
{
    // Ruby tells the year from the day by its length alone.
    if (day.size() > 2)
        std::swap(year, day);
    parts.month = month;
    if (!day.isEmpty())
        parts.day = day.toInt();
    if (!year.isEmpty())
        parts.year = fullYear(year);
}

void readCalendarDate(const QString& text, DateParts& parts)
{
    static const QString months = u"jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"_s;
    static const QRegularExpression dayFirst(
        uR"((?<!\d)(\d+)(?:st|nd|rd|th|\.)?[\s-]*(%1)[a-z]*\.?(?:[\s,-]*(\d+))?)"_s.arg(months));
    static const QRegularExpression monthFirst(
        uR"(\b(%1)[a-z]*\.?[\s-]*(\d+)(?:st|nd|rd|th)?(?:[\s,-]+(\d+))?)"_s.arg(months));
    static const QRegularExpression separated(uR"((?<!\d)(\d+)([-/.])\s*(\d+)\2\s*(\d+))"_s);
    static const QRegularExpression packed(
        uR"((?<!\d)(\d{4})(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)(z|[-+]\d+)?)?(?!\d))"_s);
    const auto monthOf = [](QStringView name) { return static_cast<int>(months.indexOf(name) / 4 + 1); };

    if (const auto a = dayFirst.match(text); a.hasMatch()) {
        setDate(parts, a.capturedView(3), monthOf(a.capturedView(2)), a.capturedView(1));
    } else if (const auto b = monthFirst.match(text); b.hasMatch()) {
        setDate(parts, b.capturedView(3), monthOf(b.capturedView(1)), b.capturedView(2));
    } else if (const auto c = separated.match(text); c.hasMatch()) {
        setDate(parts, c.capturedView(1), c.capturedView(3).toInt(), c.capturedView(4));
    } else if (const auto d = packed.match(text); d.hasMatch()) {
        setDate(parts, d.capturedView(1), d.capturedView(2).toInt(), d.capturedView(3));
        if (d.capturedStart(4) >= 0) {
            parts.hour = d.capturedView(4).toInt();
            parts.minute = d.capturedView(5).toInt();
            parts.second = d.capturedView(6).toInt();
            parts.offset = zoneOffset(d.captured(7));
        }
    }
}

} // namespace

CivilTime toCivil(qint64 seconds)
{
    const std::chrono::sys_seconds instant{std::chrono::seconds(seconds)};
    const auto midnight = std::chrono::floor<std::chrono::days>(instant);
    const std::chrono::year_month_day date(midnight);
    const auto rest = static_cast<int>((instant - midnight).count());
    return {int(date.year()), int(unsigned(date.month())), int(unsigned(date.day())), rest / 3600, rest / 60 % 60,
            rest % 60};
}

qint64 fromCivil(const CivilTime& time)
{
    const std::chrono::sys_days first(std::chrono::year(time.year) / time.month / 1);
    const qint64 days = first.time_since_epoch().count() + time.day - 1;
    return days * secondsPerDay + (qint64(time.hour) * 60 + time.minute) * 60 + time.second;
}

bool isInRange(const CivilTime& time)
{
    const bool endOfDay = time.hour == 24 && time.minute == 0 && time.second == 0;
    return std::abs(time.year) < 32'000 && time.month >= 1 && time.month <= 12 && time.day >= 1 && time.day <= 31 &&
           (time.hour < 24 || endOfDay) && time.minute < 60 && time.second <= 60;
}

Timestamp timestampOf(const QDateTime& time)
{
    return {time.toSecsSinceEpoch(), time.time().msec() * 1'000'000};
}

Timestamp currentTime()
{
    return timestampOf(QDateTime::currentDateTimeUtc());
}

QString formatDate(QDate date)
{
    return formatCivil({date.year(), date.month(), date.day()}, u' ').chopped(9);
}

QString formatTimestamp(const Timestamp& time)
{
    return formatCivil(toCivil(time.seconds + time.offset), u' ', time.nanoseconds / 1000);
}

QString formatOffset(int seconds)
{
    return (seconds < 0 ? u'-' : u'+') + padded(std::abs(seconds) / 3600 % 100, 2) + u':' +
           padded(std::abs(seconds) / 60 % 60, 2);
}

QString formatIso8601(const Timestamp& time, int fractionDigits)
{
    QString text = formatCivil(toCivil(time.seconds + time.offset), u'T');
    if (fractionDigits > 0)
        text += u'.' + padded(time.nanoseconds, 9).left(fractionDigits);
    return text + (time.isUtc && time.offset == 0 ? u"Z"_s : formatOffset(time.offset));
}

std::optional<CivilTime> readSqlTime(QStringView text)
{
    constexpr QStringView shape = u"0000-00-00 00:00:00";
    const auto fits = [](QChar wanted, QChar c) { return wanted == u'0' ? isDigit(c) : c == wanted; };
    if (!std::ranges::equal(shape, text, fits))
        return std::nullopt;
    const auto pair = [&](int at) { return (text[at].unicode() - u'0') * 10 + text[at + 1].unicode() - u'0'; };
    return CivilTime{pair(0) * 100 + pair(2), pair(5), pair(8), pair(11), pair(14), pair(17)};
}

DateParts parseDateParts(const QString& text)
{
    // Databases give every time in this form, and the general rules below take ten times as long.
    const qsizetype point = text.indexOf(u'.');
    const QStringView fraction = point < 0 ? QStringView() : QStringView(text).mid(point + 1);
    const std::optional<CivilTime> time = readSqlTime(QStringView(text).left(point));
    if (time && fraction.size() <= 9 && std::ranges::all_of(fraction, isDigit))
        return {time->year, time->month, time->day, time->hour, time->minute, time->second, nanosecondsOf(fraction)};

    constexpr qsizetype longestThatRubyReads = 128;
    DateParts parts;
    if (text.size() <= longestThatRubyReads)
        readCalendarDate(takeClock(text, parts).toLower(), parts);
    return parts;
}

int nanosecondsOf(QStringView fraction)
{
    return fraction.isEmpty() ? 0 : fraction.toString().leftJustified(9, u'0', true).toInt();
}

} // namespace fixtura
