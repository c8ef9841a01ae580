#include "ui/models/row_order.h"

#include "core/base/ranges.h"
#include "core/code/unused.h"

#include <QCollator>

#include <algorithm>
#include <numeric>

namespace fixtura::ui
{
namespace
{

bool holds(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot* slot, const QString& text)
{
    if (!slot)
        return set.labelOf(row).contains(text, Qt::CaseInsensitive);
    Value stored;
    if (slot->column >= 0)
        stored = set.cell(row, slot->column).value;
    if (text == u"NULL" && slot->column >= 0)
        return stored.isNull();
    // A link or an enum is found by its name, and also by the number behind it.
    return plainText(snapshot, set, row, *slot).contains(text, Qt::CaseInsensitive) ||
           (stored.is(Value::Kind::Integer) && stored.toString() == text);
}

template <typename Key>
void sortByKeys(std::vector<int>& rows, const std::vector<Key>& keys, Qt::SortOrder order)
{
    std::ranges::stable_sort(rows, [&](int a, int b) {
        if (order == Qt::DescendingOrder)
            std::swap(a, b);
        return keys[size_t(a)] < keys[size_t(b)];
    });
}

/// A link and an enum are numbers too, but are shown by their names.
bool showsNumbers(const FixtureSet& set, const Slot& slot)
{
    if (slot.column < 0 || slot.association)
        return false;
    return set.columns[slot.column].isNumeric() && enumOf(set, -1, slot).isNull();
}

void sortRows(const Snapshot& snapshot, const FixtureSet& set, const Slot* slot, Qt::SortOrder order,
              std::vector<int>& rows)
{
    if (slot && showsNumbers(set, *slot)) {
        std::vector<std::pair<bool, double>> numbers;
        for (int row = 0; row < set.rowCount(); ++row) {
            const Value& value = set.cell(row, slot->column).value;
            numbers.emplace_back(!value.isNull(),
                                 value.is(Value::Kind::Decimal) ? value.toString().toDouble() : value.real());
        }
        return sortByKeys(rows, numbers, order);
    }
    // So that bee_2 comes before bee_10. The C locale knows no such order.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    std::vector<QCollatorSortKey> texts;
    texts.reserve(size_t(set.rowCount()));
    for (int row = 0; row < set.rowCount(); ++row) {
        if (slot)
            texts.push_back(collator.sortKey(plainText(snapshot, set, row, *slot).left(200)));
        else
            texts.push_back(collator.sortKey(set.labelOf(row)));
    }
    sortByKeys(rows, texts, order);
}

} // namespace

std::vector<int> arrangeRows(const Snapshot& snapshot, const FixtureSet& set, const QList<Slot>& columns,
                             const Arrangement& arrangement, const QSet<QString>& kept)
{
    std::vector<int> rows(size_t(set.rowCount()));
    std::iota(rows.begin(), rows.end(), 0);
    if (arrangement.isOnlyUnused && snapshot.tests && !set.isJoin) {
        rows.clear();
        for (const RowRef record : unusedRecords(snapshot, *snapshot.tests)) {
            if (record.set == &set)
                rows.push_back(record.row);
        }
    }
    for (auto filter = arrangement.filters.cbegin(); filter != arrangement.filters.cend(); ++filter) {
        const Slot* slot = findItem(columns, filter.key(), &Slot::name);
        if (slot || filter.key().isEmpty())
            std::erase_if(rows, [&](int row) {
                return !holds(snapshot, set, row, slot, *filter) && !kept.contains(set.labelOf(row));
            });
    }
    if (!arrangement.search.isEmpty()) {
        std::erase_if(rows, [&](int row) {
            const auto inSlot = [&](const Slot& slot) { return holds(snapshot, set, row, &slot, arrangement.search); };
            return !holds(snapshot, set, row, nullptr, arrangement.search) && std::ranges::none_of(columns, inSlot) &&
                   !kept.contains(set.labelOf(row));
        });
    }
    if (arrangement.sortColumn)
        sortRows(snapshot, set, findItem(columns, *arrangement.sortColumn, &Slot::name), arrangement.sortOrder, rows);
    return rows;
}

} // namespace fixtura::ui
