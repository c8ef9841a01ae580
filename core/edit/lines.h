#pragma once

#include "core/source/change_set.h"

namespace fixtura
{

/// Each of these changes the lines that the span touches.
[[nodiscard]] ChangeSet indentLines(const SourcePtr& source, Span span);
[[nodiscard]] ChangeSet outdentLines(const SourcePtr& source, Span span);
/// Takes the marks away if every line that is not blank has one.
[[nodiscard]] ChangeSet toggleComments(const SourcePtr& source, Span span);

} // namespace fixtura
