#pragma once

#include <QString>

namespace fixtura
{

/// The name of the format that a file is in, where that is one which people take for a table but Fixtura does not
/// read, such as "HTML". Empty for any other file. Split at its commas, such a file would give nonsense.
[[nodiscard]] QString otherFormatOfText(const QString& text);
[[nodiscard]] QString otherFormatOfBytes(const QByteArray& bytes);

} // namespace fixtura
