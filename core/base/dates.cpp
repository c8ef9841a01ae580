#include "core/base/dates.h"

#include "core/base/zone_names.h"

#include <QRegularExpression>
#include <QVarLengthArray>

#include <algorithm>
#include <chrono>

namespace fixtura
{
namespace
{

QString padded(int number, int width)
{
    return QString::number(number).rightJustified(width, u'0');
}

/// `beforeClock` stands between the date and the time of day. A load does this for several cells of every row, so the
/// digits are written directly: even with snprintf(), a large `sql` takes a fifth longer.
QString formatCivil(const CivilTime& time, char16_t beforeClock)
{
    QVarLengthArray<char16_t, 32> text;
    const auto appendTwoDigits = [&text](int number) {
        text.append(char16_t(u'0' + number / 10 % 10));
        text.append(char16_t(u'0' + number % 10));
    };
    const int year = std::abs(time.year);
    appendTwoDigits(year / 100);
    appendTwoDigits(year);
    const std::pair<char16_t, int> parts[] = {
        {u'-', time.month}, {u'-', time.day}, {beforeClock, time.hour}, {u':', time.minute}, {u':', time.second}};
    for (const auto& [separator, number] : parts) {
        text.append(separator);
        appendTwoDigits(number);
    }
    QString formatted = QStringView(text).toString();
    if (year >= 10'000)
        formatted.prepend(QString::number(year / 10'000));
    if (time.year < 0)
        formatted.prepend(u'-');
    return formatted;
}

std::optional<int> zoneOffset(const QString& zone)
{
    static const QRegularExpression numeric(uR"(([-+])(\d\d?)(?::?(\d\d))?)"_s);
    if (const auto match = numeric.match(zone); match.hasMatch()) {
        const int size = match.capturedView(2).toInt() * 3600 + match.capturedView(3).toInt() * 60;
        if (match.capturedView(1) == u"-")
            return -size;
        return size;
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
    parts.hour = hour;
    if (half == u"a")
        parts.hour = hour % 12;
    else if (half == u"p")
        parts.hour = hour % 12 + 12;
    parts.minute = match.capturedView(2).toInt();
    parts.second = match.capturedView(3).toInt();
    parts.nanoseconds = nanosecondsOf(match.capturedView(4));
    parts.offset = zoneOffset(match.captured(6));
    // A word after the time that is no zone may be a part of the date.
    qsizetype end = match.capturedEnd();
    if (match.hasCaptured(6) && !parts.offset)
        end = match.capturedStart(6);
    return text.left(match.capturedStart()) + u' ' + text.mid(end);
}

/// As in Ruby, two digits mean a year from 1969 to 2068.
int fullYear(QStringView digits)
{
    const int year = digits.toInt();
    if (digits.size() > 2)
        return year;
    if (year >= 69)
        return 1900 + year;
    return 2000 + year;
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

    if (const auto match = dayFirst.match(text); match.hasMatch())
        return setDate(parts, match.capturedView(3), monthOf(match.capturedView(2)), match.capturedView(1));
    if (const auto match = monthFirst.match(text); match.hasMatch())
        return setDate(parts, match.capturedView(3), monthOf(match.capturedView(1)), match.capturedView(2));
    if (const auto match = separated.match(text); match.hasMatch())
        return setDate(parts, match.capturedView(1), match.capturedView(3).toInt(), match.capturedView(4));
    const auto match = packed.match(text);
    if (!match.hasMatch())
        return;
    setDate(parts, match.capturedView(1), match.capturedView(2).toInt(), match.capturedView(3));
    if (match.hasCaptured(4)) {
        parts.hour = match.capturedView(4).toInt();
        parts.minute = match.capturedView(5).toInt();
        parts.second = match.capturedView(6).toInt();
        parts.offset = zoneOffset(match.captured(7));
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
    if (std::abs(time.year) >= 32'000)
        return false;
    if (time.month < 1 || time.month > 12)
        return false;
    if (time.day < 1 || time.day > 31)
        return false;
    // The end of a day may be written as 24:00:00, and a minute may have a leap second.
    if (time.hour == 24)
        return time.minute == 0 && time.second == 0;
    return time.hour < 24 && time.minute < 60 && time.second <= 60;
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
    const QString midnight = formatCivil({date.year(), date.month(), date.day()}, u' ');
    return midnight.left(midnight.indexOf(u' '));
}

QString formatTimestamp(const Timestamp& time)
{
    QString text = formatCivil(toCivil(time.seconds + time.offset), u' ');
    if (const int microseconds = time.nanoseconds / 1000; microseconds > 0)
        text += u'.' + padded(microseconds, 6);
    return text;
}

QString formatOffset(int seconds)
{
    const QChar sign = seconds < 0 ? u'-' : u'+';
    const int minutes = std::abs(seconds) / 60;
    return sign + padded(minutes / 60, 2) + u':' + padded(minutes % 60, 2);
}

QString formatIso8601(const Timestamp& time, int fractionDigits)
{
    QString text = formatCivil(toCivil(time.seconds + time.offset), u'T');
    if (fractionDigits > 0)
        text += u'.' + padded(time.nanoseconds, 9).left(fractionDigits);
    if (time.isUtc && time.offset == 0)
        return text + u'Z';
    return text + formatOffset(time.offset);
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
    QStringView fraction;
    if (point >= 0)
        fraction = QStringView(text).mid(point + 1);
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
    if (fraction.isEmpty())
        return 0;
    return fraction.toString().leftJustified(9, u'0', true).toInt();
}

} // namespace fixtura
