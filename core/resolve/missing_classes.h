#pragma once

#include "core/resolve/resolver.h"
#include "core/schema/wanted_class.h"

namespace fixtura
{

/// The classes that would be the models of these sets, but are not among the app's known models.
[[nodiscard]] WantedClasses missingClasses(const QList<SetSource>& sets, const AppFacts& app);

/// Those that records name as their type, or as the class of a link, and the models that records cannot do without.
[[nodiscard]] WantedClasses missingClasses(const QList<SetPtr>& sets);

} // namespace fixtura
