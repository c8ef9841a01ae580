#pragma once

#include "core/database/connection_spec.h"
#include "core/schema/schema.h"

namespace fixtura
{

/// Whether two values differ in nothing but the order of the keys in their mappings.
[[nodiscard]] bool meanTheSame(const Value& a, const Value& b);

/// Whether the column would hold the same for two typed values, although they may be spelt differently.
[[nodiscard]] bool areStoredAlike(const Value& one, const Value& other, const Column& column, Engine engine);

} // namespace fixtura
