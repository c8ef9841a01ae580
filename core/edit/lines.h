#pragma once

#include "core/source/text_edit.h"

namespace fixtura
{

/// Each of these changes the lines that the span touches.
[[nodiscard]] EditSet indentLines(const SourcePtr& source, Span span);
[[nodiscard]] EditSet outdentLines(const SourcePtr& source, Span span);
/// Takes the marks away if every line that is not blank has one.
[[nodiscard]] EditSet toggleComments(const SourcePtr& source, Span span);

} // namespace fixtura
