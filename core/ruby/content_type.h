#pragma once

#include <QString>

namespace fixtura
{

/// The type that Active Storage gives a file: that of its bytes, unless its name tells a more specific one.
[[nodiscard]] QString contentTypeOf(const QString& path);

} // namespace fixtura
