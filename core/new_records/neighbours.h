#pragma once

#include "core/edit/slots.h"

namespace fixtura
{

/// What the records of a set have in common, and so what a new one should have too.
struct Neighbours {
    [[nodiscard]] static Neighbours of(const FixtureSet& set);

    /// What at least half of them write after `<<:`, such as "*DEFAULTS". Empty if there is no such thing.
    QString merge;
    /// The fields that this merge brings.
    FieldChanges inherited;
    /// The other fields that all of them give alike. One record alone shares nothing.
    FieldChanges shared;
};

} // namespace fixtura
