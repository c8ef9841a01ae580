#include "core/ide/search.h"

#include "core/edit/slots.h"

#include <algorithm>

#include <QRegularExpression>

namespace fixtura
{
namespace
{

QList<RowRef> findLabels(const QList<SetPtr>& sets, const QString& text, qsizetype most)
{
    QList<RowRef> exact;
    QList<RowRef> starting;
    QList<RowRef> others;
    for (const SetPtr& set : sets) {
        for (const int row : {set->findKey(makeKey({text})), set->findLabel(text)}) {
            if (row >= 0 && !exact.contains(RowRef{set.get(), row}))
                exact.append({set.get(), row});
        }
        for (int row = 0; row < set->rowCount() && starting.size() < most; ++row) {
            const qsizetype at = set->labelOf(row).indexOf(text, 0, Qt::CaseInsensitive);
            if (at < 0 || set->labelOf(row) == text)
                continue;
            if (at == 0)
                starting.append({set.get(), row});
            else if (others.size() < most)
                others.append({set.get(), row});
        }
    }
    std::ranges::stable_sort(starting, {}, [](RowRef row) { return row.label().size(); });
    return (exact + starting + others).mid(0, most);
}

} // namespace

QList<RowRef> findRecords(const Snapshot& snapshot, const QString& text, qsizetype most)
{
    static const QRegularExpression call(uR"(^([\w/]+)[(: ]+["']?([\w.-]*))"_s,
                                         QRegularExpression::UseUnicodePropertiesOption);
    if (text.isEmpty())
        return {};
    const QRegularExpressionMatch match = call.match(text);
    for (const SetPtr& set : snapshot.sets) {
        if (set->name == match.captured(1) || QString(set->name).replace(u'/', u'_') == match.captured(1))
            return findLabels({set}, match.captured(2), most);
    }
    return findLabels(snapshot.sets, text, most);
}

QList<FoundValue> findValues(const Snapshot& snapshot, const QString& text, qsizetype most)
{
    if (text.isEmpty())
        return {};
    QList<FoundValue> found;
    for (const SetPtr& set : snapshot.sets) {
        const QList<Slot> columns = slotsOf(*set);
        for (int row = 0; row < set->rowCount() && found.size() < most; ++row) {
            for (const Slot& slot : columns) {
                if (fieldOf(*set, row, slot) < 0)
                    continue;
                const QString value = plainText(snapshot, *set, row, slot);
                if (value.contains(text, Qt::CaseInsensitive))
                    found.append({{set.get(), row}, slot.key(), value});
            }
        }
    }
    return found.mid(0, most);
}

} // namespace fixtura
