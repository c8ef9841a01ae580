#pragma once

#include "core/base/result.h"
#include "core/schema/models.h"

namespace fixtura
{

/// The call that chooses the model's database, if the sandbox could not evaluate it.
[[nodiscard]] QString lostConnectionOf(const Model& model);

[[nodiscard]] Error unknownDatabase(const Model& model, const QString& wanted, const QString& environment);

} // namespace fixtura
