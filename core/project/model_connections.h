#pragma once

#include "core/base/result.h"
#include "core/schema/models.h"

namespace fixtura
{

/// The app's models as they are in an environment, which may decide what they connect to. There are none if the text
/// of their files shows that they all use the primary database. `entries` is the number of its databases.
[[nodiscard]] Models modelsWithConnections(const QString& root, const QString& environment, qsizetype entries);

/// The call that chooses the model's database, if the sandbox could not evaluate it.
[[nodiscard]] QString lostConnectionOf(const Model& model);

[[nodiscard]] Error unknownDatabase(const Model& model, const QString& wanted, const QString& environment);

} // namespace fixtura
