#pragma once

#include "core/resolve/fixture_set.h"

namespace fixtura
{

/// Gives a set that has its files its model, table, rows and columns, but no cells yet.
void shapeSet(FixtureSet& set);

/// Gives a set the named table of the schema, with its columns, if there is one.
void adoptTable(FixtureSet& set, const QString& name);

} // namespace fixtura
