#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/intent.h"

namespace fixtura
{

/// A set's name and one of its columns. An empty column stands for which records and links the set has.
using SetColumn = std::pair<QString, QString>;

/// Something that a change does and was not meant to.
struct SideEffect {
    Error description;
    /// Where ERB has a part in it, so that it may be only by chance.
    std::optional<SetColumn> computedColumn;
};

/// The first difference in rows, links or errors that the intent does not account for. What ERB makes in the `random`
/// columns, which go by the names in `before`, is not compared.
[[nodiscard]] std::optional<SideEffect> findSideEffect(const Snapshot& before, const Snapshot& after,
                                                       const Intent& intent, const QSet<SetColumn>& random);

/// Whether it shows in the field itself that its ERB gives another value each time that it runs.
[[nodiscard]] bool isRandom(const FixtureFile& file, const Field& field);

/// The columns in which two evaluations of the same texts differ.
[[nodiscard]] QSet<SetColumn> findRandomColumns(const Snapshot& first, const Snapshot& second);

} // namespace fixtura
