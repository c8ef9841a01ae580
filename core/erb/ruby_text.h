#pragma once

#include <QString>

namespace fixtura
{

constexpr QStringView lineKeyword = u"__LINE__";

/// Whether, judged by its line, the place is in no comment, and in a string only by interpolation.
[[nodiscard]] bool isCodeAt(QStringView ruby, qsizetype offset);

/// Writes each `__LINE__` out as a number, for code that does not run at the line where it stands.
[[nodiscard]] QString withLineNumbers(QString ruby, qsizetype firstLine);

} // namespace fixtura
