#pragma once

#include "core/edit/slots.h"

namespace fixtura::ui
{

/// Whether some record gives the slot a value, or has to.
[[nodiscard]] bool isInUse(const FixtureSet& set, const QList<Slot>& all, const Slot& slot);

/// The set's slots, with those first that tell its records apart. The ones among `before` keep their order, so that
/// no column moves while it is edited.
[[nodiscard]] QList<Slot> orderedSlots(const FixtureSet& set, const QList<Slot>& before);

} // namespace fixtura::ui
