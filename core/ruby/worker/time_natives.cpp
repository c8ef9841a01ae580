#include "core/base/dates.h"
#include "core/ruby/worker/natives.h"

#include <QLocale>

namespace fixtura::worker
{
namespace
{

/// Ruby's strftime, whose flags and directives go beyond those of C.
class TimeFormatter
{
public:
    TimeFormatter(Timestamp time, QString zone)
        : m_time(time), m_civil(toCivil(time.seconds + time.offset)), m_date(m_civil.year, m_civil.month, m_civil.day),
          m_zone(std::move(zone))
    {
    }

    [[nodiscard]] QString format(QStringView pattern) const
    {
        constexpr int widestField = 1000;
        QString text;
        for (qsizetype at = 0; at < pattern.size(); ++at) {
            if (pattern[at] != u'%') {
                text += pattern[at];
                continue;
            }
            const qsizetype begin = at++;
            while (at < pattern.size() && QStringView(u"-0^#_:").contains(pattern[at]))
                ++at;
            const QStringView flags = pattern.mid(begin + 1, at - begin - 1);
            int width = 0;
            for (; at < pattern.size() && isDigit(pattern[at]); ++at)
                width = std::min(width * 10 + pattern[at].digitValue(), widestField);
            const auto field = at < pattern.size() ? directive(pattern[at].unicode(), flags, width) : std::nullopt;
            text += field ? *field : pattern.mid(begin, at - begin + 1).toString();
        }
        return text;
    }

private:
    struct Number {
        qint64 value;
        int width;
        char16_t padding = u'0';
    };

    [[nodiscard]] static QString padded(const Number& field, QStringView flags, int width)
    {
        QString digits = QString::number(field.value);
        if (flags.contains(u'-'))
            return digits;
        QChar padding = field.padding;
        if (flags.contains(u'_'))
            padding = u' ';
        else if (flags.contains(u'0'))
            padding = u'0';
        return digits.rightJustified(width > 0 ? width : field.width, padding);
    }

    [[nodiscard]] std::optional<QString> directive(char16_t letter, QStringView flags, int width) const
    {
        if (letter == u'L' || letter == u'N') {
            const int usualDigits = letter == u'L' ? 3 : 9;
            const QString fraction = QString::number(m_time.nanoseconds).rightJustified(9, u'0');
            return fraction.leftJustified(width > 0 ? width : usualDigits, u'0', true);
        }
        if (letter == u'z')
            return flags.contains(u':') ? formatOffset(m_time.offset) : formatOffset(m_time.offset).remove(u':');
        if (const auto field = number(letter))
            return padded(*field, flags, width);
        const auto field = words(letter);
        if (!field)
            return std::nullopt;
        return (flags.contains(u'^') || flags.contains(u'#') ? field->toUpper() : *field)
            .rightJustified(width, flags.contains(u'0') ? u'0' : u' ');
    }

    [[nodiscard]] std::optional<Number> number(char16_t letter) const
    {
        int weekYear = 0;
        const int hour12 = (m_civil.hour + 11) % 12 + 1;
        switch (letter) {
        case u'Y': return Number{m_civil.year, 4};
        case u'C': return Number{m_civil.year / 100, 2};
        case u'y': return Number{m_civil.year % 100, 2};
        case u'm': return Number{m_civil.month, 2};
        case u'd': return Number{m_civil.day, 2};
        case u'e': return Number{m_civil.day, 2, u' '};
        case u'j': return Number{m_date.dayOfYear(), 3};
        case u'H': return Number{m_civil.hour, 2};
        case u'k': return Number{m_civil.hour, 2, u' '};
        case u'I': return Number{hour12, 2};
        case u'l': return Number{hour12, 2, u' '};
        case u'M': return Number{m_civil.minute, 2};
        case u'S': return Number{m_civil.second, 2};
        case u's': return Number{m_time.seconds, 1};
        case u'u': return Number{m_date.dayOfWeek(), 1};
        case u'w': return Number{m_date.dayOfWeek() % 7, 1};
        case u'U': return Number{(m_date.dayOfYear() + 6 - m_date.dayOfWeek() % 7) / 7, 2};
        case u'W': return Number{(m_date.dayOfYear() + 7 - m_date.dayOfWeek()) / 7, 2};
        case u'V': return Number{m_date.weekNumber(), 2};
        case u'G': std::ignore = m_date.weekNumber(&weekYear); return Number{weekYear, 4};
        default: return std::nullopt;
        }
    }

    [[nodiscard]] std::optional<QString> words(char16_t letter) const
    {
        switch (letter) {
        case u'A': return QLocale::c().dayName(m_date.dayOfWeek());
        case u'a': return QLocale::c().dayName(m_date.dayOfWeek()).left(3);
        case u'B': return QLocale::c().monthName(m_civil.month);
        case u'b':
        case u'h': return QLocale::c().monthName(m_civil.month).left(3);
        case u'p': return m_civil.hour < 12 ? u"AM"_s : u"PM"_s;
        case u'P': return m_civil.hour < 12 ? u"am"_s : u"pm"_s;
        case u'Z': return m_zone;
        case u'F': return format(u"%Y-%m-%d");
        case u'T':
        case u'X': return format(u"%H:%M:%S");
        case u'D':
        case u'x': return format(u"%m/%d/%y");
        case u'R': return format(u"%H:%M");
        case u'r': return format(u"%I:%M:%S %p");
        case u'c': return format(u"%a %b %e %T %Y");
        case u'v': return format(u"%e-%^b-%Y");
        case u'n': return u"\n"_s;
        case u't': return u"\t"_s;
        case u'%': return u"%"_s;
        default: return std::nullopt;
        }
    }

    Timestamp m_time;
    CivilTime m_civil;
    QDate m_date;
    QString m_zone;
};

Value optionalNumber(std::optional<int> number)
{
    return number ? Value(*number) : Value();
}

Result<Value> wallSeconds(const Arguments& a)
{
    const CivilTime time{a[0].smallInteger(), a[1].smallInteger(), a[2].smallInteger(),
                         a[3].smallInteger(), a[4].smallInteger(), a[5].smallInteger()};
    if (!isInRange(time) || time.hour < 0 || time.minute < 0 || time.second < 0)
        return Error{u"argument out of range"_s};
    return Value(fromCivil(time));
}

} // namespace

std::vector<Native> timeNatives()
{
    return {
        {"wall_seconds", wallSeconds},
        {"civil",
         [](const Arguments& a) {
             const CivilTime time = toCivil(a[0].integer());
             return Value(Value::List{time.year, time.month, time.day, time.hour, time.minute, time.second});
         }},
        {"strftime",
         [](const Arguments& a) {
             return Value(TimeFormatter({a[1].integer(), a[2].smallInteger(), a[3].smallInteger()}, a[4].toString())
                              .format(a[0].toString()));
         }},
        {"date_parts",
         [](const Arguments& a) {
             const DateParts parts = parseDateParts(a[0].toString());
             return Value(Value::List{optionalNumber(parts.year), optionalNumber(parts.month),
                                      optionalNumber(parts.day), optionalNumber(parts.hour), parts.minute, parts.second,
                                      parts.nanoseconds, optionalNumber(parts.offset)});
         }},
    };
}

} // namespace fixtura::worker
