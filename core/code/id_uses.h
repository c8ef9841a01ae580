#pragma once

#include "core/code/test_code.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// A place in a test that names a record by its id.
struct IdUse {
    SourcePtr source;
    /// The literal, with its quotes if it has any.
    Span span;
    RowRef record;
    /// It is given to a finder of the model, as in `Kiln.find(8)`. Otherwise only its key suggests it: `kiln_id: 8`.
    bool isSure = false;
};

[[nodiscard]] QList<IdUse> findIdUses(const Snapshot& snapshot, const TestCode& code);

} // namespace fixtura
