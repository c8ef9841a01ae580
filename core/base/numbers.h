#pragma once

#include <QString>

namespace fixtura
{

/// Ruby's Float#to_s.
[[nodiscard]] QString formatFloat(double number);

/// The float for digits with a point and nothing else.
[[nodiscard]] double parseFloat(QStringView digits);

/// The number that the text starts with, without underscores, as Ruby's to_f and to_d read it. Empty if none.
[[nodiscard]] QString leadingNumber(QStringView text);

/// Whether the text is one decimal number and nothing else.
[[nodiscard]] bool isNumber(QStringView text);

/// Plain digits such as "7.0" for a leadingNumber(), rounded half up. A negative bound rounds nothing.
[[nodiscard]] QString plainDecimal(QStringView number, int scale = -1, int significantDigits = -1);

/// Decimal digits for digits in another base, of any length.
[[nodiscard]] QString toBaseTen(QStringView digits, int base);

} // namespace fixtura
