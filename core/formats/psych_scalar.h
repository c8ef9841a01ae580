#pragma once

#include "core/base/value.h"

namespace fixtura
{

/// What Ruby's Psych makes of a plain scalar. This is YAML 1.1 with some habits of its own, not the YAML spec.
[[nodiscard]] Value readPlainScalar(const QString& text);

/// What Psych makes of a scalar with a tag.
[[nodiscard]] Value readTaggedScalar(const QString& text, QStringView tag);

} // namespace fixtura
