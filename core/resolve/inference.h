#pragma once

#include "core/resolve/resolver.h"

namespace fixtura
{

/// For a bare folder with neither schema nor models: a model for each set, in which a key that is named after
/// another set is a link if at least one of its values is a label there.
[[nodiscard]] Models inferModels(const QList<SetSource>& sets, const AppFacts& app);

} // namespace fixtura
