#pragma once

#include "core/base/value.h"

namespace fixtura
{

/// What Ruby's YAML.dump gives, which is what Rails stores for a list or a mapping in a text column.
/// It is a cell's value, and never the text of a file.
[[nodiscard]] QString dumpLikePsych(const Value& value);

} // namespace fixtura
