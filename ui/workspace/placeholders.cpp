#include "ui/workspace/placeholders.h"

namespace fixtura::ui
{

void Placeholders::mark(const Snapshot& snapshot, RowRef record)
{
    const FixtureSet& set = *record.set;
    for (const Slot& slot : slotsOf(set)) {
        if (fieldOf(set, record.row, slot) >= 0 && !set.primaryKey.contains(slot.name))
            m_texts.insert({set.name, record.label(), slot.name}, editText(snapshot, set, record.row, slot));
    }
}

bool Placeholders::holds(const Snapshot& snapshot, RowRef record, const Slot& slot) const
{
    if (m_texts.isEmpty())
        return false;
    const auto text = m_texts.constFind({record.set->name, record.label(), slot.name});
    return text != m_texts.cend() && *text == editText(snapshot, *record.set, record.row, slot);
}

} // namespace fixtura::ui
