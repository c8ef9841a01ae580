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
    if (field.traits.testFlag(Trait::Erb))
        return Origin::Erb;
    return Origin::Typed;
}

[[nodiscard]] inline Certainty certaintyOf(const Field& field)
{
    if (field.traits.testAnyFlags(Trait::Failed | Trait::Doubtful))
        return Certainty::Unknown;
    if (field.traits.testFlag(Trait::MadeUp))
        return Certainty::Inferred;
    return Certainty::Known;
}

/// The certainty of the ids and timestamps that a model gives its rows. `model` is null for a set without one.
[[nodiscard]] inline Certainty certaintyOf(const Model* model)
{
    if (!model)
        return Certainty::Known;
    const auto losesSetting = [](const LossPtr& loss) { return loss->declares(Declaration::Kind::Setting); };
    if (std::ranges::any_of(model->losses, losesSetting))
        return Certainty::Unknown;
    return model->tableCertainty;
}

[[nodiscard]] inline Certainty certaintyOfLink(const Association& association)
{
    if (association.isInferred)
        return Certainty::Inferred;
    return Certainty::Known;
}

} // namespace fixtura
