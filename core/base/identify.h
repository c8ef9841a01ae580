#pragma once

#include "core/base/value.h"

namespace fixtura
{

/// The id that Rails gives the record with this label.
[[nodiscard]] qint64 identify(QStringView label);

/// The same for a uuid column.
[[nodiscard]] QString identifyUuid(QStringView label);

/// identifyUuid() if `isUuid`, and else identify().
[[nodiscard]] Value idOfLabel(QStringView label, bool isUuid);

[[nodiscard]] qint64 checksumOf(QByteArrayView bytes);

/// Part `index` of the composite key whose label has this id.
[[nodiscard]] qint64 compositePart(qint64 id, int index);

} // namespace fixtura
