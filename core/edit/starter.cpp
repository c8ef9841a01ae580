#include "core/edit/starter.h"

#include "core/resolve/cast.h"

#include <QUuid>

#include <algorithm>

namespace fixtura
{
namespace
{

bool namesClassOfLink(const QList<Slot>& all, const QString& column)
{
    return std::ranges::any_of(
        all, [&](const Slot& other) { return other.association && other.association->typeColumn == column; });
}

bool isFilledByRails(const FixtureSet& set, const QString& column)
{
    return set.model &&
           (set.primaryKey.contains(column) || (isTimestampColumn(column) && set.model->recordsTimestamps));
}

bool givesSlot(const FieldChanges& changes, const Slot& slot)
{
    return std::ranges::any_of(
        changes, [&](const FieldChange& change) { return change.key == slot.name || change.key == slot.key(); });
}

/// Empty if a part is NULL, which no index holds against a row.
QStringList tupleOf(const QList<Slot>& parts, const QHash<QString, QString>& texts)
{
    QStringList tuple;
    for (const Slot& part : parts) {
        if (!texts.contains(part.name))
            return {};
        // Some collations take "a" and "A" for one.
        tuple.append(texts.value(part.name).toLower());
    }
    return tuple;
}

} // namespace

bool isRequired(const FixtureSet& set, const QList<Slot>& all, const Slot& slot)
{
    return slot.column >= 0 && set.columns[slot.column].isRequired() && !isFilledByRails(set, slot.name) &&
           !namesClassOfLink(all, slot.name);
}

Starter::Starter(const Snapshot& snapshot, const FixtureSet& set)
    : m_snapshot(snapshot), m_set(set), m_slots(slotsOf(set))
{
    const int key = set.primaryKey.size() == 1 ? set.columnIndex(set.primaryKey[0]) : -1;
    for (int row = 0; key >= 0 && row < set.rowCount(); ++row) {
        if (const Cell& cell = set.cell(row, key); cell.field >= 0 && cell.origin != Origin::Reference)
            m_highestId = std::max(m_highestId, cell.value.integer());
    }
    if (!set.table)
        return;
    for (const Index& index : set.table->indexes) {
        if (index.isUnique)
            addUniqueKey(index);
    }
    // A value that is unique by itself settles the wider keys too.
    std::ranges::stable_sort(m_uniqueKeys, {}, [](const UniqueKey& unique) { return unique.parts.size(); });
}

void Starter::addUniqueKey(const Index& index)
{
    UniqueKey key;
    for (const QString& column : index.columns) {
        if (isFilledByRails(m_set, column))
            return;
        if (!namesClassOfLink(m_slots, column))
            key.parts.append(slotNamed(m_set, column));
    }
    if (key.parts.isEmpty() || std::ranges::count(key.parts, -1, &Slot::column) > 0)
        return;
    for (int row = 0; row < m_set.rowCount(); ++row) {
        Texts texts;
        for (const Slot& part : std::as_const(key.parts)) {
            if (!m_set.cell(row, part.column).value.isNull())
                texts.insert(part.name, plainText(m_snapshot, m_set, row, part));
        }
        key.taken.insert(tupleOf(key.parts, texts));
    }
    key.taken.remove({});
    m_uniqueKeys.append(key);
}

FieldChanges Starter::id()
{
    if (m_highestId <= 0)
        return {};
    ++m_highestId;
    return {{m_set.primaryKey[0], m_highestId}};
}

Starter::Texts Starter::presentTexts(const FieldChanges& given) const
{
    Texts texts;
    for (const Slot& slot : m_slots) {
        if (slot.column < 0)
            continue;
        const Column& column = m_set.columns[slot.column];
        if (!givesSlot(given, slot) && !column.defaultValue.isNull()) {
            const QString name = enumName(enumOf(m_set, -1, slot), column.defaultValue, column);
            texts.insert(slot.name, name.isEmpty() ? displayText(column.defaultValue, column) : name);
        }
        for (const FieldChange& change : given) {
            if (givesSlot({change}, slot) && !change.value.isNull())
                texts.insert(slot.name, change.value.toString());
        }
    }
    return texts;
}

NewRecord Starter::complete(const QString& label, FieldChanges given)
{
    const auto isRemoval = [](const FieldChange& change) { return change.kind == FieldChange::Kind::Remove; };
    given.removeIf(isRemoval);
    if (!givesSlot(given, {m_set.primaryKey.value(0)}))
        given = id() + given;

    const Texts before = presentTexts(given);
    Texts texts = before;
    for (const Slot& slot : std::as_const(m_slots)) {
        if (isRequired(m_set, m_slots, slot) && !givesSlot(given, slot))
            texts.insert(slot.name, exampleFor(slot, label));
    }
    QSet<QString> settled;
    for (const UniqueKey& key : std::as_const(m_uniqueKeys)) {
        QList<Slot> open = key.parts;
        open.removeIf([&](const Slot& part) { return givesSlot(given, part) || settled.contains(part.name); });
        makeUnique(key, open, label, texts);
        for (const Slot& part : key.parts)
            settled.insert(part.name);
    }
    for (UniqueKey& key : m_uniqueKeys) {
        key.taken.insert(tupleOf(key.parts, texts));
        key.taken.remove({});
    }
    for (const Slot& slot : std::as_const(m_slots)) {
        if (texts.value(slot.name) != before.value(slot.name))
            given += changesFor(m_snapshot, m_set, -1, slot, {Input::Kind::Text, texts.value(slot.name)});
    }
    given.removeIf(isRemoval);
    return {label, given};
}

void Starter::makeUnique(const UniqueKey& key, const QList<Slot>& open, const QString& label, Texts& texts)
{
    if (open.isEmpty() || !key.taken.contains(tupleOf(key.parts, texts)))
        return;
    auto counted = std::ranges::find_if(open, [this](const Slot& slot) { return choicesOf(slot).isEmpty(); });
    if (counted == open.end()) {
        if (tryChoices(key, open, texts))
            return;
        // With every record taken, a link names one that is yet to be made.
        counted = std::ranges::find_if(open, [](const Slot& slot) { return slot.association != nullptr; });
        if (counted == open.end())
            return;
    }
    for (qsizetype tries = 0; tries <= key.taken.size() && key.taken.contains(tupleOf(key.parts, texts)); ++tries)
        texts.insert(counted->name, numberedExample(*counted, label, m_numbers[counted->name]++));
}

bool Starter::tryChoices(const UniqueKey& key, const QList<Slot>& open, Texts& texts)
{
    if (open.isEmpty())
        return !key.taken.contains(tupleOf(key.parts, texts));
    const QStringList choices = choicesOf(open.first());
    for (const QString& choice : choices) {
        texts.insert(open.first().name, choice);
        if (tryChoices(key, open.mid(1), texts))
            return true;
    }
    return false;
}

Input Starter::firstInput(const Slot& slot, int row)
{
    if (slot.column >= 0 && !m_set.cell(row, slot.column).value.isNull())
        return {Input::Kind::Text, plainText(m_snapshot, m_set, row, slot)};
    if (!isRequired(m_set, m_slots, slot))
        return {Input::Kind::Null};
    Texts texts{{slot.name, exampleFor(slot, m_set.labelOf(row))}};
    for (UniqueKey& key : m_uniqueKeys) {
        if (key.parts.size() == 1 && key.parts.first().name == slot.name) {
            makeUnique(key, {slot}, m_set.labelOf(row), texts);
            key.taken.insert(tupleOf(key.parts, texts));
        }
    }
    return {Input::Kind::Text, texts.value(slot.name)};
}

const QStringList& Starter::choicesOf(const Slot& slot)
{
    if (!m_choices.contains(slot.name)) {
        const bool isBoolean = m_set.columns[slot.column].type == ColumnType::Boolean;
        m_choices.insert(slot.name,
                         isBoolean ? QStringList{u"false"_s, u"true"_s} : choicesFor(m_snapshot, m_set, -1, slot));
    }
    return m_choices[slot.name];
}

QString Starter::exampleFor(const Slot& slot, const QString& label)
{
    return choicesOf(slot).value(0, numberedExample(slot, label, 0));
}

QString Starter::numberedExample(const Slot& slot, const QString& label, int number) const
{
    const QDate day = QDate::currentDate().addDays(number);
    const ColumnType type = slot.association ? ColumnType::Text : m_set.columns[slot.column].type;
    switch (type) {
    case ColumnType::Integer:
    case ColumnType::Float:
    case ColumnType::Decimal: return QString::number(number + 1);
    case ColumnType::Date: return day.toString(Qt::ISODate);
    case ColumnType::DateTime: return day.toString(Qt::ISODate) + u" 12:00:00"_s;
    case ColumnType::Time: return QTime(12, 0).addSecs(number).toString(Qt::ISODate);
    case ColumnType::Json: return u"{}"_s;
    case ColumnType::Uuid: return QUuid::createUuid().toString(QUuid::WithoutBraces);
    default: return number == 0 ? label : label + u'_' + QString::number(number + 1);
    }
}

} // namespace fixtura
