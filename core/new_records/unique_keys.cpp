#include "core/new_records/unique_keys.h"

#include "core/base/ranges.h"
#include "core/check/index_expression.h"
#include "core/edit/linking.h"
#include "core/resolve/cast.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

/// For an index on an expression, the columns that it mentions.
QStringList columnsOf(const Index& index, const Table& table)
{
    static const QRegularExpression betweenWords(u"\\W+"_s);
    if (index.expression.isEmpty())
        return index.columns;
    QStringList words = index.expression.split(betweenWords);
    words.removeIf([&](const QString& word) { return !table.column(word); });
    words.removeDuplicates();
    return words;
}

} // namespace

UniqueKey::UniqueKey(const Snapshot& snapshot, const FixtureSet& set, const Index& index) : m_index(index)
{
    const QStringList columns = columnsOf(index, *set.table);
    for (const QString& column : columns) {
        const auto isItsLink = [&](const QString& other) { return namesClassOfLink({slotNamed(set, other)}, column); };
        // The text of a polymorphic link has its class already.
        if (set.columnIndex(column) >= 0 && std::ranges::none_of(columns, isItsLink))
            m_parts.append(slotNamed(set, column));
    }
    for (const Slot& part : std::as_const(m_parts)) {
        if (part.association && part.association->kind != Association::Kind::Polymorphic)
            learnLinks(snapshot, set, part);
        if (const Column& column = set.columns[part.column];
            isOneOf(column.type, ColumnType::Decimal, ColumnType::Float))
            m_fractions.insert(part.name, column);
    }
    for (const SetPtr& other : snapshot.setsOfTable(set.tableName)) {
        QList<Slot> ownParts;
        for (const Slot& part : std::as_const(m_parts))
            ownParts.append(slotNamed(*other, part.name));
        for (int row = 0; row < other->rowCount(); ++row)
            take(textsOf(snapshot, {other.get(), row}, ownParts));
    }
}

void UniqueKey::learnLinks(const Snapshot& snapshot, const FixtureSet& set, const Slot& part)
{
    const auto learn = [&](const QString& text, const Value& key) {
        m_storedLinks.insert({part.name, text}, displayText(key, set.columns[part.column]));
    };
    for (int row = 0; row < set.rowCount(); ++row)
        learn(plainText(snapshot, set, row, part), set.cell(row, part.column).value);
    for (const SetPtr& parents : snapshot.setsOfTable(parentTableOf(set, part).name)) {
        const int key = parents->singleKeyIndex();
        if (key < 0)
            continue;
        for (int row = 0; row < parents->rowCount(); ++row)
            learn(parents->labelOf(row), parents->cell(row, key).value);
    }
}

QList<UniqueKey> UniqueKey::allOf(const Snapshot& snapshot, const FixtureSet& set)
{
    QList<UniqueKey> keys;
    if (!set.table)
        return keys;
    for (const Index& index : set.table->indexes + QList{Index{.columns = set.primaryKey, .isUnique = true}}) {
        if (index.isUnique)
            keys.append(UniqueKey(snapshot, set, index));
    }
    std::ranges::stable_sort(keys, {}, [](const UniqueKey& key) { return key.m_parts.size(); });
    return keys;
}

bool UniqueKey::covers(const FixtureSet& set, int row) const
{
    if (m_index.condition.isEmpty())
        return true;
    const auto condition = IndexExpression::read(m_index.condition, set);
    return !condition || !condition->valueOf(row) || condition->holdsFor(row);
}

/// Empty if the index holds nothing against such a row.
QStringList UniqueKey::entryOf(const SlotTexts& texts) const
{
    QStringList entry;
    for (const Slot& part : m_parts) {
        if (!texts.contains(part.name) && m_index.nullsAreDistinct)
            return {};
        QString text = texts.value(part.name);
        if (const auto column = m_fractions.constFind(part.name); column != m_fractions.cend())
            text = cast(text, *column, {}).toString();
        // Some collations take "a" and "A" for one.
        entry.append(m_storedLinks.value({part.name, text}, text).toLower());
    }
    return entry;
}

bool UniqueKey::isTaken(const SlotTexts& texts) const
{
    return m_taken.contains(entryOf(texts));
}

void UniqueKey::take(const SlotTexts& texts)
{
    if (const QStringList entry = entryOf(texts); !entry.isEmpty())
        m_taken.insert(entry);
}

SlotTexts textsOf(const Snapshot& snapshot, RowRef record, const QList<Slot>& wanted)
{
    SlotTexts texts;
    for (const Slot& slot : wanted) {
        if (slot.column < 0)
            continue;
        const Cell& cell = record.set->cell(record.row, slot.column);
        if (!cell.value.isNull() && cell.origin != Origin::GeneratedId)
            texts.insert(slot.name, plainText(snapshot, *record.set, record.row, slot));
    }
    return texts;
}

bool namesClassOfLink(const QList<Slot>& all, const QString& column)
{
    return std::ranges::any_of(
        all, [&](const Slot& other) { return other.association && other.association->typeColumn == column; });
}

} // namespace fixtura
