#pragma once

#include "core/base/value.h"

#include <optional>

namespace fixtura
{

constexpr qint64 secondsPerDay = 86'400;

/// What a wall clock and a calendar show.
struct CivilTime {
    int year = 1970;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;
};

[[nodiscard]] CivilTime toCivil(qint64 seconds);
/// Seconds since 1970. As in Ruby, a day past the end of its month runs into the next.
[[nodiscard]] qint64 fromCivil(const CivilTime& time);
/// Whether Ruby's Time accepts these fields.
[[nodiscard]] bool isInRange(const CivilTime& time);

[[nodiscard]] Timestamp timestampOf(const QDateTime& time);
[[nodiscard]] Timestamp currentTime();

[[nodiscard]] QString formatDate(QDate date);
/// "2025-03-15 12:00:00", in the timestamp's own offset, with microseconds if it has any.
[[nodiscard]] QString formatTimestamp(const Timestamp& time);
/// "+09:00"
[[nodiscard]] QString formatOffset(int seconds);
/// "2025-03-15T12:00:00Z", or with the timestamp's own offset.
[[nodiscard]] QString formatIso8601(const Timestamp& time, int fractionDigits);

/// Reads just "2025-03-15 12:00:00", the spelling that nearly all times have. The fields may be out of range.
[[nodiscard]] std::optional<CivilTime> readSqlTime(QStringView text);

/// The parts that Ruby's Date._parse finds in free text.
struct DateParts {
    std::optional<int> year;
    std::optional<int> month;
    std::optional<int> day;
    std::optional<int> hour;
    int minute = 0;
    int second = 0;
    int nanoseconds = 0;
    std::optional<int> offset;
};

[[nodiscard]] DateParts parseDateParts(const QString& text);

/// Nanoseconds for the digits after a decimal point.
[[nodiscard]] int nanosecondsOf(QStringView fraction);

} // namespace fixtura
