#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

#include <optional>

namespace fixtura
{

/// By the rule's name. A rule without a severity is off.
using RuleSeverities = QHash<QString, std::optional<Severity>>;

/// Without the findings that a comment or a setting silences, and with the severities that the project has chosen.
[[nodiscard]] Findings applySilencing(const Snapshot& snapshot, const Findings& findings,
                                      const RuleSeverities& severities);

/// The comment that silences the finding's rule for its record. Empty where no comment can stand.
[[nodiscard]] ChangeSet ignoreInRecord(const Snapshot& snapshot, const Finding& finding);

} // namespace fixtura
