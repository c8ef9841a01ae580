#pragma once

#include "core/base/value.h"
#include "core/source/finding.h"
#include "core/source/text_edit.h"

namespace fixtura::lsp
{

/// The protocol counts units of UTF-16, as sources do, but from 0. A place past a line's end is that end.
[[nodiscard]] int offsetAt(const SourceFile& source, const Value& position);
[[nodiscard]] Span spanAt(const SourceFile& source, const Value& range);
[[nodiscard]] Value rangeOf(const SourceFile& source, Span span);

[[nodiscard]] Value diagnosticOf(const Finding& finding);

void showWarning(const QString& message);

/// The file's text after one of the changes of a `didChange`.
[[nodiscard]] SourcePtr withChange(const SourcePtr& source, const Value& change);

} // namespace fixtura::lsp
