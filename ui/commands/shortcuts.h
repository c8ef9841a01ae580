#pragma once

#include "ui/commands/command.h"
#include "ui/support/key_scheme.h"

namespace fixtura::ui
{

/// The keys of a command, of which menus show the first. It gets the platform's standard key for its action, unless
/// that is one of Fixtura's own keys.
[[nodiscard]] QList<QKeySequence> shortcutsOf(Command id, const KeyScheme& scheme = {});

} // namespace fixtura::ui
