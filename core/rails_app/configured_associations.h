#pragma once

#include "core/schema/app_facts.h"

namespace fixtura
{

/// Gives the models the `associations` of .fixtura.yml, in place of their own of the same names.
void addConfiguredAssociations(const QString& root, const Value& associationsByClass, AppFacts& facts);

} // namespace fixtura
