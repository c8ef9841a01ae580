#pragma once

#include "core/ruby/worker/natives.h"

#include <mruby.h>

namespace fixtura::worker
{

/// Never calls back into Ruby, so it cannot raise. An object that has no Value gives NULL.
[[nodiscard]] Value fromRuby(mrb_state* ruby, mrb_value object, Strings strings = Strings::TextOrBytes);
[[nodiscard]] mrb_value toRuby(mrb_state* ruby, const Value& value);

} // namespace fixtura::worker
