#pragma once

#include "core/base/ranges.h"
#include "core/edit/slots.h"

#include <QMetaType>

namespace fixtura::ui
{

/// How a value is shown, in the grid and in the record panel alike.
struct CellLook {
    [[nodiscard]] static CellLook of(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot);

    QString text;
    /// The number behind a label or an enum name.
    QString detail;
    Origin origin = Origin::Absent;
    Certainty certainty = Certainty::Known;
    /// The text stands for NULL, for empty text or for no value, and is not the value itself.
    bool isPlaceholder = false;
    bool isNumber = false;
    bool isLink = false;
    /// Where a link leads; nothing if it is broken.
    RowRef destination;

    [[nodiscard]] bool isDerived() const
    {
        return isOneOf(origin, Origin::Absent, Origin::GeneratedId, Origin::Timestamp, Origin::Unknown);
    }
    [[nodiscard]] QString fullText() const
    {
        if (detail.isEmpty())
            return text;
        return text + u" → "_s + detail;
    }
};

/// Where the slot's value comes from, in a few words.
[[nodiscard]] QString explainSlot(const FixtureSet& set, int row, const Slot& slot);

} // namespace fixtura::ui
