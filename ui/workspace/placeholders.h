#pragma once

#include "core/edit/slots.h"
#include "core/source/intent.h"

#include <QMap>

namespace fixtura::ui
{

/// The values that Fixtura has made up for new records, for as long as no one has changed or accepted them.
class Placeholders
{
public:
    /// Takes those of a change, and follows its renamings. The snapshot is the one after it.
    void follow(const Snapshot& snapshot, const Intent& intent);
    void accept(const Snapshot& snapshot, const Finding& finding);

    /// Nothing if the slot holds no placeholder.
    [[nodiscard]] std::optional<Finding> findingAt(const Snapshot& snapshot, RowRef record, const Slot& slot) const;
    [[nodiscard]] Findings findings(const Snapshot& snapshot) const;

private:
    /// The text that each was given. One that has another by now stays here, since undo may bring it back.
    QMap<Intent::Cell, QString> m_texts;
};

} // namespace fixtura::ui
