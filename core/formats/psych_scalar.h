#pragma once

#include "core/base/value.h"

namespace fixtura
{

/// What Ruby's Psych makes of a plain scalar. This is YAML 1.1 with some habits of its own, not the YAML spec.
[[nodiscard]] Value readPlainScalar(const QString& text);
/// Takes a text, and gives that very value back if it stays one.
[[nodiscard]] Value readPlainScalar(const Value& typed);

/// The same if that is of one of these kinds and spelt just as the text is, and else the text.
[[nodiscard]] Value plainIfFaithful(const QString& text, std::initializer_list<Value::Kind> kinds);

/// What Psych makes of a scalar with a tag.
[[nodiscard]] Value readTaggedScalar(const QString& text, QStringView tag);

} // namespace fixtura
