#pragma once

#include "core/base/result.h"
#include "core/base/value.h"

#include <optional>

namespace fixtura::lsp
{

/// The next message on standard input, or why it is none. Nothing at the end of the input.
[[nodiscard]] std::optional<Result<Value>> readMessage();

/// To standard output.
void writeMessage(Value::Map message);

} // namespace fixtura::lsp
