#pragma once

#include "core/erb/rendering.h"

namespace fixtura
{

class RubyProcess;

/// Runs a file's ERB. Whatever goes wrong becomes a finding at its place in the source.
/// An output tag that fails prints `failureText`.
[[nodiscard]] Rendering render(const SourcePtr& source, RubyProcess& ruby, const QString& failureText = {});

} // namespace fixtura
