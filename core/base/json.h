#pragma once

#include "core/base/result.h"
#include "core/base/value.h"

namespace fixtura
{

enum class JsonStyle {
    Compact,
    /// Compact, with <, > and & escaped as Active Support does.
    Rails,
    /// Compact, with only the line and paragraph separators escaped, which old JavaScript cannot hold.
    Script,
    Indented,
};

/// Unlike QJsonDocument, these keep the order of keys and every digit of an integer.
[[nodiscard]] QString toJson(const Value& value, JsonStyle style = JsonStyle::Compact);
Result<Value> parseJson(QByteArrayView json);

} // namespace fixtura
