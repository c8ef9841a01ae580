#include "ui/models/column_order.h"

#include "core/new_records/starter.h"

#include <algorithm>

namespace fixtura::ui
{
namespace
{

enum class Interest { TypedByMost, TypedBySome, Shared, Id, Unused };

/// A column's interest, and its place among the columns of the same interest.
using Rank = std::pair<Interest, qsizetype>;

Rank rankOf(const FixtureSet& set, const QList<Slot>& all, const Slot& slot)
{
    constexpr int sample = 500;
    const int rows = std::min(set.rowCount(), sample);
    qsizetype typed = 0;
    qsizetype firstOffset = 0;
    bool varies = rows == 1;
    const auto valueAt = [&](int row) {
        if (const Field* field = fieldFilling(set, row, slot))
            return field->value;
        return Value();
    };
    for (int row = 0; row < rows; ++row) {
        const Field* field = fieldFilling(set, row, slot);
        const bool holdsLabel = valueAt(row).isText() && valueAt(row).toString().contains(u"$LABEL");
        if (holdsLabel || valueAt(row) != valueAt(0))
            varies = true;
        if (!field || (field->traits.testFlag(Trait::Merged) && !holdsLabel))
            continue;
        if (typed == 0)
            firstOffset = field->valueSpan.begin;
        ++typed;
    }
    const bool isKey = set.primaryKey == QStringList{slot.name} && slot.column >= 0;
    if (isKey && (rows == 0 || set.cell(0, slot.column).origin != Origin::Typed))
        return {Interest::Id, 0};
    if (!isInUse(set, all, slot))
        return {Interest::Unused, 0};
    if (typed == 0 || !varies || isTimestampColumn(slot.name))
        return {Interest::Shared, isTimestampColumn(slot.name)};
    if (2 * typed >= rows)
        return {Interest::TypedByMost, firstOffset};
    return {Interest::TypedBySome, -typed};
}

} // namespace

bool isInUse(const FixtureSet& set, const QList<Slot>& all, const Slot& slot)
{
    if (set.isJoin || set.rowCount() == 0 || set.primaryKey.contains(slot.name) || isRequired(set, all, slot))
        return true;
    for (int row = 0; row < set.rowCount(); ++row) {
        if (fieldOf(set, row, slot) >= 0)
            return true;
    }
    return false;
}

QList<Slot> orderedSlots(const FixtureSet& set, const QList<Slot>& before)
{
    QList<Slot> all = slotsOf(set);
    if (set.isJoin)
        return all;
    QHash<QString, std::pair<qsizetype, Rank>> ranks;
    for (qsizetype index = 0; index < before.size(); ++index)
        ranks.insert(before[index].name, {index, Rank()});
    for (const Slot& slot : std::as_const(all)) {
        if (!ranks.contains(slot.name))
            ranks.insert(slot.name, {before.size(), rankOf(set, all, slot)});
    }
    std::ranges::stable_sort(all, {}, [&](const Slot& slot) { return ranks.value(slot.name); });
    return all;
}

} // namespace fixtura::ui
