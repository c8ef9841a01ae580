#pragma once

#include "core/base/value.h"
#include "core/project/layout.h"

/// What is found in an app's Ruby by searching it, before or beside running it.
namespace fixtura
{

/// Tells the sandbox which files to run. A patched `identify` that is met on the way is noted in `facts`.
[[nodiscard]] Value::Map sandboxBootRequest(const QString& root, const AppLayout& layout, AppFacts& facts);

void findPatchedIdentify(const QString& root, const QString& path, AppFacts& facts);

/// A finding at the first place where the file has this text.
[[nodiscard]] Finding findingAtText(const QString& root, const QString& path, const QString& text, Severity severity,
                                    const QString& message, Rule rule = Rule::NeedsApp);

} // namespace fixtura
