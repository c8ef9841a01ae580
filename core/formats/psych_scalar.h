#pragma once

#include "core/base/value.h"

namespace fixtura
{

/// What Ruby's Psych makes of a plain scalar. This is YAML 1.1 with some habits of its own, not the YAML spec.
[[nodiscard]] Value readPlainScalar(const QString& text);
/// The same for a text Value. If it stays text, that Value is returned without a copy.
[[nodiscard]] Value readPlainScalar(const Value& typed);

/// readPlainScalar(), if the result has one of these kinds and prints as the same text. Otherwise the text itself.
[[nodiscard]] Value plainIfFaithful(const QString& text, std::initializer_list<Value::Kind> kinds);

/// What Psych makes of a scalar with a tag.
[[nodiscard]] Value readTaggedScalar(const QString& text, QStringView tag);

/// The plain spelling of a value that is neither text nor a collection.
[[nodiscard]] QString plainSpelling(const Value& value);

} // namespace fixtura
