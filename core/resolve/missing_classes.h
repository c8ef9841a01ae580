#pragma once

#include "core/resolve/resolver.h"
#include "core/schema/wanted_class.h"

namespace fixtura
{

/// Those that would be the models of the sets.
[[nodiscard]] WantedClasses missingClasses(const QList<SetSource>& sets, const AppFacts& app);

/// Those that records name as their type, or as the class of a link, and the models that records cannot do without.
[[nodiscard]] WantedClasses missingClasses(const QList<SetPtr>& sets);

} // namespace fixtura
