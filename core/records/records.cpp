#include "core/records/records.h"

#include "core/base/numbers.h"
#include "core/base/ranges.h"
#include "core/edit/intents.h"
#include "core/formats/readers.h"
#include "core/new_records/record_maker.h"
#include "core/renaming/label_following.h"
#include "core/resolve/resolver.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// Runs `change` with an editor for the named set and the intent to fill in, and gives the edits that it made.
/// These are what the user has asked for in so many words, so the findings that follow are theirs to mend.
template <typename Change>
Result<ChangeSet> editSet(const Snapshot& snapshot, const QString& name, Change change)
{
    const auto set = snapshot.requireSet(name);
    FIXTURA_TRY(set);
    ChangeSet edits;
    SetEditor editor(**set, edits);
    edits.intent.mayCauseFindings = true;
    FIXTURA_TRY(change(**set, editor, edits.intent));
    return edits;
}

/// Of two changes to one key, setting it wins over a removal that only clears the way for another key.
void mergeChanges(FieldChanges& changes, const FieldChanges& more)
{
    for (const FieldChange& change : more) {
        FieldChange* earlier = findItem(changes, change.key, &FieldChange::key);
        if (!earlier)
            changes.append(change);
        else if (change.kind != FieldChange::Kind::Remove)
            *earlier = change;
    }
}

/// Rails would store any other word as true.
Result<Input> readBoolean(const Slot& slot, const Input& input)
{
    static const QStringList truths = u"true t yes y on 1"_s.split(u' ');
    static const QStringList falsehoods = u"false f no n off 0"_s.split(u' ');
    const QString word = input.text.trimmed().toLower();
    if (word.isEmpty() || word == u"null")
        return Input{Input::Kind::Null};
    if (truths.contains(word))
        return Input{Input::Kind::Text, u"true"_s};
    if (falsehoods.contains(word))
        return Input{Input::Kind::Text, u"false"_s};
    return Error{Tr::tr("%1 takes true, false or NULL, and not \"%2\".").arg(slot.key(), abridged(input.text))};
}

Result<Input> checkedInput(const FixtureSet& set, int row, const Slot& slot, const Input& input)
{
    if (input.isText() && holdsStructure(set, row, slot)) {
        if (const auto parsed = readYaml(input.text); !parsed)
            return Error{slot.key() + u": "_s + parsed.error().message};
    }
    const Column column = set.columns.value(slot.column);
    const bool isBoolean = column.type == ColumnType::Boolean && !column.isArray && enumOf(set, -1, slot).isNull();
    if (isBoolean && input.isText())
        return readBoolean(slot, input);
    return input;
}

/// A label that no record has is far more often misspelt than meant.
Result<> requireKnownLabels(const Snapshot& snapshot, const FixtureSet& set, const Slot& slot, const QString& text)
{
    const QStringList choices = choicesFor(snapshot, set, -1, slot);
    QStringList labels{text};
    if (slot.isList())
        labels = labelsOfList(text);
    for (const QString& label : std::as_const(labels)) {
        if (!choices.contains(label) && !isNumber(label)) {
            return Error{withSuggestion(Tr::tr("There is no record \"%2\" for %1 to refer to.").arg(slot.key(), label),
                                        nearestWord(label, choices))};
        }
    }
    return {};
}

Result<FieldChanges> fieldsOfTyped(const Snapshot& snapshot, const FixtureSet& set, const TypedValues& values)
{
    FieldChanges fields;
    for (const auto& [key, text] : values) {
        const Slot slot = slotNamed(set, key);
        if (set.table && !slot.isKnown()) {
            return Error{withSuggestion(Tr::tr("The table %1 has no column \"%2\".").arg(set.tableName, key),
                                        nearestWord(key, keysOf(set)))};
        }
        const auto input = checkedInput(set, -1, slot, inputFor(set, -1, slot, text));
        FIXTURA_TRY(input);
        if (slot.association && input->isText())
            FIXTURA_TRY(requireKnownLabels(snapshot, set, slot, text));
        mergeChanges(fields, changesFor(snapshot, set, -1, slot, *input));
    }
    return fields;
}

} // namespace

QStringList freeLabels(const FixtureSet& set, qsizetype count, const QString& stem)
{
    FreeLabels free(set);
    QStringList labels;
    while (labels.size() < count)
        labels.append(free.take(stem));
    return labels;
}

Result<ChangeSet> setCells(const Snapshot& snapshot, const QString& set, const QList<CellInput>& cells)
{
    const auto found = snapshot.requireSet(set);
    FIXTURA_TRY(found);
    const FixtureSet& target = **found;
    QStringList labels;
    QHash<QString, FieldChanges> changes;
    QHash<QString, Slot> known;
    for (const CellInput& cell : cells) {
        if (!changes.contains(cell.label))
            labels.append(cell.label);
        if (!known.contains(cell.slot))
            known.insert(cell.slot, slotNamed(target, cell.slot));
        const int row = target.findLabel(cell.label);
        const auto input = checkedInput(target, row, known[cell.slot], cell.input);
        FIXTURA_TRY(input);
        mergeChanges(changes[cell.label], changesFor(snapshot, target, row, known[cell.slot], *input));
    }
    ChangeSet edits;
    edits.intent.mayCauseFindings = true;
    RecordMaker maker(snapshot, edits);
    QList<int> rows;
    for (const QString& label : std::as_const(labels)) {
        if (const int row = target.findLabel(label); row >= 0) {
            rows.append(row);
            FIXTURA_TRY(maker.editorOf(*found).change(row, changes[label]));
        } else {
            FIXTURA_TRY(maker.labelsOf(*found).takeExactly(label));
            maker.add(*found, label, changes[label], Sharing::OnlyRequired);
        }
    }
    intendChangeWithAliases(target, rows, edits.intent);
    FIXTURA_TRY(maker.finish());
    return edits;
}

Result<ChangeSet> addRecords(const Snapshot& snapshot, const QString& set, const QStringList& labels,
                             const TypedValues& values, NewIds ids)
{
    const auto target = setToFill(snapshot, set);
    FIXTURA_TRY(target);
    FIXTURA_TRY((*target)->requireReadable());
    const auto fields = fieldsOfTyped(snapshot, **target, values);
    FIXTURA_TRY(fields);
    ChangeSet edits;
    edits.intent.mayCauseFindings = values.isEmpty();
    edits.intent.requiresSoundRecords = !values.isEmpty();
    RecordMaker maker(snapshot, edits);
    if (ids == NewIds::OfLabels)
        maker.starterOf(*target).leaveIdsToRails();
    for (const QString& label : labels)
        FIXTURA_TRY(maker.labelsOf(*target).takeExactly(label));
    for (const QString& label : labels)
        maker.add(*target, label, *fields, Sharing::All);
    FIXTURA_TRY(maker.finish());
    return edits;
}

Result<ChangeSet> removeRecords(const Snapshot& snapshot, const QString& set, const QStringList& labels,
                                const Sources& unsaved)
{
    QHash<QString, QString> moved;
    auto edits = editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor, Intent& intent) -> Result<> {
        const QSet<QString> removed(labels.begin(), labels.end());
        // How many records above this one leave its file.
        int gap = 0;
        for (int row = 0; row < target.rowCount(); ++row) {
            if (row > 0 && target.row(row).file != target.row(row - 1).file)
                gap = 0;
            if (removed.contains(target.labelOf(row))) {
                FIXTURA_TRY(editor.remove(row));
                intent.removed.insert({set, target.labelOf(row)});
                ++gap;
            } else if (gap > 0 && target.fileOf(row).format == Format::Csv) {
                moved.insert(target.labelOf(row), target.labelOf(row - gap));
            }
        }
        return {};
    });
    if (edits && !moved.isEmpty())
        edits->add(followLabels(snapshot, *snapshot.set(set), moved, unsaved).edits);
    return edits;
}

Result<ChangeSet> removeSet(const Snapshot& snapshot, const QString& set)
{
    const auto found = snapshot.requireSet(set);
    FIXTURA_TRY(found);
    ChangeSet changes;
    changes.intent = {.wholeSets = {set}, .mayCauseFindings = true};
    // A broken file comes last, and so its present text takes the place of its last good one.
    for (const FilePtr& file : (*found)->allFiles())
        changes.remove(file->source);
    return changes;
}

Result<ChangeSet> addColumn(const Snapshot& snapshot, const QString& set, const QString& slot)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor, Intent& intent) -> Result<> {
        const Slot added = slotNamed(target, slot);
        intent.wholeSets.insert(set);
        Starter starter(snapshot, target);
        for (int row = 0; row < target.rowCount(); ++row) {
            if (fieldOf(target, row, added) >= 0)
                continue;
            // The editor refuses a set with a broken file, and says why.
            if (isEditable(target, row) || target.isStale())
                FIXTURA_TRY(
                    editor.change(row, changesFor(snapshot, target, row, added, starter.firstInput(added, row))));
        }
        return {};
    });
}

Result<ChangeSet> renameColumn(const Snapshot& snapshot, const QString& set, const QString& key, const QString& newKey)
{
    return editSet(snapshot, set, [&](const FixtureSet& /*target*/, SetEditor& editor, Intent& intent) {
        intent.wholeSets.insert(set);
        return editor.renameKey(key, newKey);
    });
}

Result<ChangeSet> removeColumn(const Snapshot& snapshot, const QString& set, const QString& slot)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor, Intent& intent) -> Result<> {
        const Slot removed = slotNamed(target, slot);
        intent.wholeSets.insert(set);
        FIXTURA_TRY(editor.removeKey(removed.name));
        if (removed.key() != removed.name)
            FIXTURA_TRY(editor.removeKey(removed.key()));
        return {};
    });
}

Result<ChangeSet> createSet(const Snapshot& snapshot, const QString& table)
{
    const QString name = setNameFor(snapshot, table);
    if (snapshot.set(name))
        return Error{Tr::tr("The set %1 exists already.").arg(name)};
    return addRecords(snapshot, name, {u"one"_s});
}

} // namespace fixtura
