#pragma once

#include "core/edit/slots.h"

#include <QHash>

namespace fixtura::ui
{

/// The values that the window has made up for new records, for as long as no one has changed them.
class Placeholders
{
public:
    /// Takes all that a record gives which has just been made without anyone's input.
    void mark(const Snapshot& snapshot, RowRef record);
    [[nodiscard]] bool holds(const Snapshot& snapshot, RowRef record, const Slot& slot) const;

private:
    /// By set, label and slot.
    QHash<QStringList, QString> m_texts;
};

} // namespace fixtura::ui
