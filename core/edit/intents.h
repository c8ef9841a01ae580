#pragma once

#include "core/resolve/fixture_set.h"
#include "core/source/intent.h"

namespace fixtura
{

/// Intends a change to the records whose text, or one of whose merged values, lies at this place.
void intendChangeAt(const FixtureSet& set, const SourceFile& source, Span span, Intent& intent);

/// Intends a change to a record, and to those that may take values from it by an anchor.
void intendChangeWithAliases(const FixtureSet& set, const QList<int>& rows, Intent& intent);

} // namespace fixtura
