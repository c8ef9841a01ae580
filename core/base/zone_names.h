#pragma once

#include <QString>

#include <optional>

namespace fixtura
{

/// The offset in seconds of a zone as Ruby's Date._parse reads it: "ACST", "Tokyo Standard Time" or "CET DST".
[[nodiscard]] std::optional<int> offsetOfZoneName(const QString& name);

} // namespace fixtura
