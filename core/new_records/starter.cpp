#include "core/new_records/starter.h"

#include "core/base/ranges.h"
#include "core/changes/row_comparison.h"
#include "core/resolve/cast.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

bool isFilledByRails(const FixtureSet& set, const QString& column)
{
    if (!set.model)
        return false;
    return set.primaryKey.contains(column) || (isTimestampColumn(column) && set.model->recordsTimestamps);
}

bool isRemoval(const FieldChange& change)
{
    return change.kind == FieldChange::Kind::Remove;
}

bool isOfSlot(const FieldChange& change, const Slot& slot)
{
    return change.key == slot.name || change.key == slot.key();
}

bool givesSlot(const FieldChanges& changes, const Slot& slot)
{
    return std::ranges::any_of(changes,
                               [&](const FieldChange& change) { return !isRemoval(change) && isOfSlot(change, slot); });
}

/// For each key, the place of the last change that gives it a value.
QHash<QString, qsizetype> placesOfValues(const FieldChanges& changes)
{
    QHash<QString, qsizetype> places;
    places.reserve(changes.size());
    for (qsizetype place = 0; place < changes.size(); ++place) {
        if (!isRemoval(changes[place]))
            places.insert(changes[place].key, place);
    }
    return places;
}

/// -1 if none of those changes is for the slot.
qsizetype placeOfSlot(const QHash<QString, qsizetype>& places, const Slot& slot)
{
    return std::max(places.value(slot.name, -1), places.value(slot.key(), -1));
}

/// The source of a text that ERB makes, with the label in front of it. Null where that cannot be done.
QString withLabelInFront(const FixtureFile& file, const Field& field, const QString& label)
{
    static const QRegularExpression oneLine(uR"(\A(["']?)(?=<%|\w)[^\r\n]*\z)"_s);
    QString source = file.source->at(field.valueSpan).toString();
    const auto match = oneLine.match(source);
    if (!field.traits.testFlag(Trait::Erb) || field.traits.testFlag(Trait::Repeated) || !match.hasMatch())
        return {};
    return source.insert(match.capturedEnd(1), slugOf(label) + u'_');
}

} // namespace

bool isRequired(const FixtureSet& set, const QList<Slot>& all, const Slot& slot)
{
    if (slot.column < 0 || !set.columns[slot.column].isRequired())
        return false;
    return !isFilledByRails(set, slot.name) && !namesClassOfLink(all, slot.name);
}

bool fillsItself(const FixtureSet& set, const Slot& slot)
{
    if (slot.column < 0)
        return false;
    const Column& column = set.columns[slot.column];
    if (isFilledByRails(set, slot.name) || column.isFilledByDatabase())
        return true;
    return !column.isNullable && !column.defaultValue.isNull();
}

Starter::Starter(const Snapshot& snapshot, const FixtureSet& set, ParentMaker makeParent)
    : m_snapshot(snapshot), m_set(set), m_makeParent(std::move(makeParent)), m_slots(slotsOf(set)),
      m_neighbours(Neighbours::of(set)), m_uniqueKeys(UniqueKey::allOf(snapshot, set))
{
    for (const Slot& slot : std::as_const(m_slots)) {
        if (isRequired(set, m_slots, slot))
            m_required.append(slot);
    }
    for (const FieldChange& field : std::as_const(m_neighbours.shared))
        m_sharedSlots.insert(field.key, slotNamed(set, field.key));
    const int key = set.singleKeyIndex();
    if (key < 0)
        return;
    m_idSlot = slotNamed(set, set.primaryKey[0]);
    for (int row = 0; row < set.rowCount(); ++row) {
        if (const Cell& cell = set.cell(row, key); cell.field >= 0 && cell.origin != Origin::Reference)
            m_highestId = std::max(m_highestId, cell.value.toString().toLongLong());
    }
}

void Starter::reserveId(qint64 id)
{
    if (m_highestId > 0)
        m_highestId = std::max(m_highestId, id);
}

void Starter::leaveIdsToRails()
{
    if (m_set.model)
        m_highestId = 0;
}

FieldChanges Starter::withId(FieldChanges given)
{
    if (m_highestId <= 0 || givesSlot(given, m_idSlot))
        return given;
    ++m_highestId;
    given.prepend({m_set.primaryKey[0], m_highestId});
    return given;
}

/// With the columns' defaults. Of two fields for one slot, the later one counts.
SlotTexts Starter::textsGivenBy(const FieldChanges& fields, const QString& label) const
{
    const QHash<QString, qsizetype> places = placesOfValues(fields);
    SlotTexts texts;
    for (const Slot& slot : m_slots) {
        if (slot.column < 0)
            continue;
        const Column& column = m_set.columns[slot.column];
        const qsizetype place = placeOfSlot(places, slot);
        const Value& value = place < 0 ? column.defaultValue : fields[place].value;
        if (value.isNull())
            continue;
        QString text = enumName(enumOf(m_set, -1, slot), value, column);
        if (text.isEmpty())
            text = displayText(value, column).replace(u"$LABEL"_s, label);
        texts.insert(slot.name, text);
    }
    return texts;
}

FieldChanges Starter::sharedFields(const FieldChanges& given, Sharing sharing) const
{
    FieldChanges shared = m_neighbours.shared;
    shared.removeIf([&](const FieldChange& field) {
        const Slot slot = m_sharedSlots.value(field.key);
        const bool isNeeded = slot.column >= 0 && m_set.columns[slot.column].isRequired();
        if (sharing == Sharing::OnlyRequired && !isNeeded)
            return true;
        return std::ranges::any_of(given, [&](const FieldChange& change) { return isOfSlot(change, slot); });
    });
    return shared;
}

NewRecord Starter::complete(const QString& label, FieldChanges given, Sharing sharing)
{
    given = withId(given);
    const FieldChanges shared = sharedFields(given, sharing);
    NewRecord record{.label = label, .fields = given + shared, .merge = m_neighbours.merge};
    const bool givesAllRequired =
        std::ranges::all_of(m_required, [&](const Slot& slot) { return givesSlot(given, slot); });
    if (!givesAllRequired || !m_uniqueKeys.empty()) {
        const SlotTexts before = textsGivenBy(m_neighbours.inherited + shared + given, label);
        Draft draft{label, before};
        const QHash<QString, qsizetype> places = placesOfValues(given);
        for (const Slot& slot : std::as_const(m_slots)) {
            if (placeOfSlot(places, slot) >= 0)
                draft.fixed.insert(slot.name);
        }
        for (const Slot& slot : std::as_const(m_required)) {
            if (!draft.fixed.contains(slot.name) && !draft.texts.contains(slot.name))
                draft.texts.insert(slot.name, exampleFor(slot, label));
        }
        makeUnique(draft);
        addChosenValues(draft, before, record);
    }
    for (FieldChange& field : record.fields) {
        // A merged label would win over the record's own id for that link.
        const bool isLinkKey = isRemoval(field) && m_set.columnIndex(field.key) < 0;
        if (isLinkKey && givesSlot(m_neighbours.inherited, {field.key}))
            field.kind = FieldChange::Kind::Set;
    }
    record.fields.removeIf([this](const FieldChange& field) { return isRemoval(field) || isNullAnyway(field); });
    return record;
}

bool Starter::isNullAnyway(const FieldChange& field) const
{
    if (!field.value.isNull())
        return false;
    const Slot* slot = findItemIf(m_slots, [&](const Slot& other) { return isOfSlot(field, other); });
    if (!slot || givesSlot(m_neighbours.inherited, *slot))
        return false;
    return m_set.columns.value(slot->column).defaultValue.isNull() && !fillsItself(m_set, *slot);
}

NewRecord Starter::vary(int row, const QString& label, const QStringList& relinked)
{
    Draft draft{label, textsOf(m_snapshot, {&m_set, row}, m_slots), {relinked.begin(), relinked.end()}, row};
    for (const Slot& slot : std::as_const(m_slots)) {
        const Field* field = fieldFilling(m_set, row, slot);
        if (!field || !draft.texts.contains(slot.name))
            continue;
        if (relinked.contains(slot.name))
            draft.texts[slot.name].prepend(u"copy of "_s);
        else if (isRandom(m_set.fileOf(row), *field))
            draft.texts.remove(slot.name);
        else if (!slot.association && field->value.text().contains(u"$LABEL"))
            draft.texts[slot.name] = field->value.toString().replace(u"$LABEL"_s, label);
    }
    const SlotTexts before = draft.texts;
    makeUnique(draft);
    NewRecord copy{label};
    addChosenValues(draft, before, copy);
    return copy;
}

void Starter::addChosenValues(const Draft& draft, const SlotTexts& before, NewRecord& record) const
{
    for (const Slot& slot : m_slots) {
        const QString text = draft.texts.value(slot.name);
        if (text == before.value(slot.name))
            continue;
        const int row = draft.original;
        const Field* field = fieldFilling(m_set, row, slot);
        const bool isText = !isLink(slot) && m_set.columns[slot.column].type == ColumnType::Text;
        QString source;
        if (field && isText)
            source = withLabelInFront(m_set.fileOf(row), *field, draft.label);
        record.fields.removeIf([&](const FieldChange& shared) { return isOfSlot(shared, slot); });
        if (const auto parent = m_parents.constFind({slot.name, text}); parent != m_parents.cend())
            record.fields += linkTo(m_set, slot, *parent);
        else if (!source.isNull())
            record.fields.append({slot.name, source, FieldChange::Kind::Verbatim});
        else
            record.fields += changesFor(m_snapshot, m_set, row, slot, {Input::Kind::Text, text});
        if (!m_set.primaryKey.contains(slot.name))
            record.placeholders.append(slot.name);
    }
}

void Starter::makeUnique(Draft& draft)
{
    for (const UniqueKey& key : std::as_const(m_uniqueKeys)) {
        if (draft.original >= 0 && !key.covers(m_set, draft.original))
            continue;
        QList<Slot> open = key.parts();
        open.removeIf([&](const Slot& part) { return draft.fixed.contains(part.name); });
        if (!open.isEmpty() && key.isTaken(draft.texts))
            makeUnique(key, open, draft);
        for (const Slot& part : key.parts())
            draft.fixed.insert(part.name);
    }
    for (UniqueKey& key : m_uniqueKeys)
        key.take(draft.texts);
}

/// It changes a free value if there is one, since that says least about the record, and a link only as a last resort.
void Starter::makeUnique(const UniqueKey& key, const QList<Slot>& open, Draft& draft)
{
    const auto isFreeValue = [this](const Slot& slot) { return !isLink(slot) && choicesOf(slot).isEmpty(); };
    if (const Slot* value = findItemIf(open, isFreeValue)) {
        for (int attempt = 0; attempt <= key.entryCount() && key.isTaken(draft.texts); ++attempt)
            draft.texts.insert(value->name, nextText(*value, draft, attempt));
        return;
    }
    if (tryChoices(key, open, draft.texts))
        return;
    if (const Slot* link = findItemIf(open, [this](const Slot& slot) { return isLink(slot); }))
        draft.texts.insert(link->name, newParent(*link, draft.label, true));
}

/// If no choice will do, the texts stay as they were.
bool Starter::tryChoices(const UniqueKey& key, const QList<Slot>& open, SlotTexts& texts)
{
    if (open.isEmpty())
        return !key.isTaken(texts);
    if (tryChoices(key, open.mid(1), texts))
        return true;
    SlotTexts changed = texts;
    for (const QString& choice : choicesOf(open.first())) {
        changed.insert(open.first().name, choice);
        if (tryChoices(key, open.mid(1), changed)) {
            texts = changed;
            return true;
        }
    }
    return false;
}

Input Starter::firstInput(const Slot& slot, int row)
{
    if (slot.column >= 0 && !m_set.cell(row, slot.column).value.isNull())
        return {Input::Kind::Text, plainText(m_snapshot, m_set, row, slot)};
    if (!isRequired(m_set, m_slots, slot))
        return {Input::Kind::Null};
    Draft draft{m_set.labelOf(row), {{slot.name, exampleFor(slot, m_set.labelOf(row))}}};
    makeUnique(draft);
    return {Input::Kind::Text, draft.texts.value(slot.name)};
}

bool Starter::isLink(const Slot& slot) const
{
    return slot.association || !parentTableOf(m_set, slot).name.isEmpty();
}

QStringList Starter::choicesOf(const Slot& slot)
{
    if (const auto known = m_choices.constFind(slot.name); known != m_choices.cend())
        return *known;
    QStringList choices = choicesFor(m_snapshot, m_set, -1, slot);
    if (m_set.columns[slot.column].type == ColumnType::Boolean)
        choices = {u"false"_s, u"true"_s};
    // A column with only a foreign key takes no label, so its texts are the keys themselves.
    ParentTable parent;
    if (!slot.association)
        parent = parentTableOf(m_set, slot);
    for (const SetPtr& set : m_snapshot.setsOfTable(parent.name)) {
        const QList<int> key =
            set->columnIndexes(parent.column.isEmpty() ? set->primaryKey : QStringList{parent.column});
        for (int row = 0; row < set->rowCount(); ++row) {
            if (const Value value = set->keyIn(row, key); !value.isNull()) {
                choices.append(value.toString());
                m_parents.insert({slot.name, value.toString()}, LinkEnd::of({set.get(), row}, parent.column));
            }
        }
    }
    m_choices.insert(slot.name, choices);
    return choices;
}

/// Where no parent can be made, the link names one that is left to the user.
QString Starter::newParent(const Slot& slot, const QString& label, bool mustBeUnused)
{
    std::optional<LinkEnd> parent;
    if (m_makeParent)
        parent = m_makeParent(slot, mustBeUnused);
    if (!parent)
        return label;
    m_parents.insert({slot.name, parent->label}, *parent);
    m_choices[slot.name].append(parent->label);
    return parent->label;
}

QString Starter::exampleFor(const Slot& slot, const QString& label)
{
    if (const QStringList choices = choicesOf(slot); !choices.isEmpty())
        return choices.first();
    if (isLink(slot))
        return newParent(slot, label, false);
    return exampleValue(m_set.columns[slot.column], label, 0);
}

QString Starter::nextText(const Slot& slot, const Draft& draft, int attempt)
{
    const Column& column = m_set.columns[slot.column];
    if (m_highestId > 0 && slot.name == m_set.primaryKey[0])
        return QString::number(++m_highestId);
    if (draft.original < 0 || column.type != ColumnType::Text || column.isArray)
        return exampleValue(column, draft.label, m_numbers[slot.name]++);
    const LabelChange change(m_set.labelOf(draft.original), draft.label);
    return variedText(column, plainText(m_snapshot, m_set, draft.original, slot), change, attempt);
}

} // namespace fixtura
