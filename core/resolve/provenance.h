#pragma once

#include "core/resolve/fixture_set.h"

#include <algorithm>

/// Where a cell's value comes from, and how far it can be trusted. These are inline because they run for every cell.
namespace fixtura
{

[[nodiscard]] inline Origin originOf(const Field& field)
{
    if (field.traits.testFlag(Trait::Failed))
        return Origin::Unknown;
    if (field.traits.testFlag(Trait::Merged))
        return Origin::Merged;
    return field.traits.testFlag(Trait::Erb) ? Origin::Erb : Origin::Typed;
}

[[nodiscard]] inline Certainty certaintyOf(const Field& field)
{
    if (field.traits.testAnyFlags(Trait::Failed | Trait::Doubtful))
        return Certainty::Unknown;
    return field.traits.testFlag(Trait::MadeUp) ? Certainty::Inferred : Certainty::Known;
}

/// The certainty of the ids and timestamps that a model gives its rows. `model` is null for a set without one.
[[nodiscard]] inline Certainty certaintyOf(const Model* model)
{
    if (!model)
        return Certainty::Known;
    const auto losesSetting = [](const LossPtr& loss) { return loss->declares(Declaration::Kind::Setting); };
    return std::ranges::any_of(model->losses, losesSetting) ? Certainty::Unknown : model->tableCertainty;
}

[[nodiscard]] inline Certainty certaintyOfLink(const Association& association)
{
    return association.isInferred ? Certainty::Inferred : Certainty::Known;
}

} // namespace fixtura
