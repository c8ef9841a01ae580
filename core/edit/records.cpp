#include "core/edit/records.h"

#include "core/check/folding.h"
#include "core/edit/intents.h"
#include "core/edit/rename.h"
#include "core/edit/set_editor.h"
#include "core/edit/starter.h"
#include "core/formats/readers.h"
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
        const auto earlier = std::ranges::find(changes, change.key, &FieldChange::key);
        if (earlier == changes.end())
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
    if (input.kind == Input::Kind::Text && holdsStructure(set, row, slot)) {
        if (const auto parsed = readYaml(input.text); !parsed)
            return Error{slot.key() + u": "_s + parsed.error().message};
    }
    const Column column = set.columns.value(slot.column);
    const bool isBoolean = column.type == ColumnType::Boolean && !column.isArray && enumOf(set, -1, slot).isNull();
    if (isBoolean && input.kind == Input::Kind::Text)
        return readBoolean(slot, input);
    return input;
}

Intent intentOfTextFix(const Snapshot& snapshot, const Finding& finding, const Fix& fix)
{
    Intent intent{.mayCauseFindings = true};
    const SetPtr set = snapshot.set(finding.set);
    const int row = set ? set->findLabel(finding.label) : -1;
    // A mistake in the file's shape or in a label bears on which records there are.
    if (row < 0 || finding.rule == Rule::DuplicateLabel) {
        intent.wholeSets.insert(finding.set);
        return intent;
    }
    const FixtureFile& file = set->fileOf(row);
    const Record& record = set->recordOf(row);
    const bool isOwnText =
        record.span.contains(fix.span) && !record.traits.testAnyFlags(Trait::Repeated | Trait::Anchored);
    if (isOwnText && file.source == finding.source)
        intent.changed.insert({set->name, finding.label});
    else
        intendChangeAt(*set, *finding.source, fix.span, intent);
    return intent;
}

} // namespace

QStringList freeLabels(const FixtureSet& set, qsizetype count, const QString& stem)
{
    const bool isNumbered = stem.isEmpty() || (!set.files.isEmpty() && set.files.first()->format == Format::Csv);
    const QString start = isNumbered ? set.app->inflector.singularize(set.name.section(u'/', -1)) : stem;
    QStringList labels;
    qsizetype number = 1;
    if (isNumbered && !set.files.isEmpty())
        number += std::ssize(set.files.first()->records);
    for (; labels.size() < count; ++number) {
        const QString label = isNumbered || number > 1 ? start + u'_' + QString::number(number) : start;
        if (set.findLabel(label) < 0)
            labels.append(label);
    }
    return labels;
}

Result<ChangeSet> setCells(const Snapshot& snapshot, const QString& set, const QList<CellInput>& cells)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor, Intent& intent) -> Result<> {
        QStringList labels;
        QHash<QString, FieldChanges> changes;
        QHash<QString, Slot> known;
        for (const CellInput& cell : cells) {
            if (!changes.contains(cell.label))
                labels.append(cell.label);
            if (!known.contains(cell.slot))
                known.insert(cell.slot, slotNamed(target, cell.slot));
            const auto input = checkedInput(target, target.findLabel(cell.label), known[cell.slot], cell.input);
            FIXTURA_TRY(input);
            mergeChanges(changes[cell.label],
                         changesFor(snapshot, target, target.findLabel(cell.label), known[cell.slot], *input));
        }
        std::optional<Starter> starter;
        QList<NewRecord> added;
        QList<int> rows;
        for (const QString& label : std::as_const(labels)) {
            if (const int row = target.findLabel(label); row >= 0) {
                rows.append(row);
                FIXTURA_TRY(editor.change(row, changes[label]));
                continue;
            }
            FIXTURA_TRY(requireFreeLabel(target, label));
            added.append((starter ? *starter : starter.emplace(snapshot, target)).complete(label, changes[label]));
            intent.added.insert({set, label});
        }
        intendChangeWithAliases(target, rows, intent);
        return editor.append(added);
    });
}

Result<ChangeSet> addRecords(const Snapshot& snapshot, const QString& set, const QStringList& labels)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor, Intent& intent) -> Result<> {
        Starter starter(snapshot, target);
        QList<NewRecord> added;
        for (const QString& label : labels) {
            FIXTURA_TRY(requireFreeLabel(target, label));
            added.append(starter.complete(label, {}));
            intent.added.insert({set, label});
        }
        if (!target.isStale() && target.files.first()->format == Format::Csv &&
            labels != freeLabels(target, labels.size()))
            return Error{
                Tr::tr("A CSV record is labelled by its position. Convert the file to YAML to choose labels.")};
        return editor.append(added);
    });
}

Result<ChangeSet> duplicateRecord(const Snapshot& snapshot, const QString& set, const QString& label,
                                  const QString& newLabel)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor, Intent& intent) -> Result<> {
        const auto original = snapshot.requireRow(set, label);
        FIXTURA_TRY(original);
        FIXTURA_TRY(requireFreeLabel(target, newLabel));
        intent.added.insert({set, newLabel});
        const int key = target.columnIndex(target.primaryKey.value(0));
        const bool hasOwnId = key >= 0 && target.cell(original->row, key).field >= 0;
        return editor.duplicate(original->row, {newLabel, hasOwnId ? Starter(snapshot, target).id() : FieldChanges()});
    });
}

Result<ChangeSet> removeRecords(const Snapshot& snapshot, const QString& set, const QStringList& labels,
                                const Sources& unsaved)
{
    QHash<QString, QString> moved;
    auto edits = editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor, Intent& intent) -> Result<> {
        const QSet<QString> doomed(labels.begin(), labels.end());
        int gap = 0;
        for (int row = 0; row < target.rowCount(); ++row) {
            gap = row > 0 && target.row(row).file != target.row(row - 1).file ? 0 : gap;
            if (doomed.contains(target.labelOf(row))) {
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
            if (fieldOf(target, row, added) < 0 && (isEditable(target, row) || target.isStale()))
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

QString setNameFor(const Snapshot& snapshot, const QString& table)
{
    for (const SetPtr& set : snapshot.setsOfTable(table)) {
        if (!set->isJoin)
            return set->name;
    }
    const AppFacts& app = *snapshot.app;
    const Model* byTableName = app.conventionalModel(table);
    if (byTableName && byTableName->table == table)
        return table;
    // Of the classes that share a table, the one with the shortest name is taken for the base.
    const Model* base = nullptr;
    for (const Model& model : app.models) {
        if (model.table == table && (!base || model.name.size() < base->name.size()))
            base = &model;
    }
    return base ? app.inflector.pluralize(app.inflector.underscore(base->name)) : table;
}

Result<ChangeSet> createSet(const Snapshot& snapshot, const QString& table)
{
    const QString name = setNameFor(snapshot, table);
    if (snapshot.set(name))
        return Error{Tr::tr("The set %1 exists already.").arg(name)};
    const SourcePtr source = SourceFile::missing(snapshot.pathForSet(name));
    const SetPtr set =
        resolveSet({name, {std::make_shared<const FixtureFile>(Rendering(source), Format::Yaml)}}, snapshot.app);
    ChangeSet edits;
    edits.intent = {.added = {{name, u"one"_s}}, .mayCauseFindings = true};
    FIXTURA_TRY(SetEditor(*set, edits).append({Starter(snapshot, *set).complete(u"one"_s, {})}));
    return edits;
}

Result<ChangeSet> applyFix(const Snapshot& snapshot, const Finding& finding, const Fix& fix)
{
    ChangeSet edits;
    switch (fix.kind) {
    case Fix::Kind::CreateRecord: return addRecords(snapshot, fix.set, {fix.text});
    case Fix::Kind::SetValue:
        return setCells(snapshot, finding.set, {{finding.label, fix.key, {Input::Kind::Text, fix.text}}});
    case Fix::Kind::RenameKey: return renameColumn(snapshot, fix.set, fix.key, fix.text);
    case Fix::Kind::AddColumn: return addColumn(snapshot, fix.set, fix.key);
    case Fix::Kind::Replace: edits.replace(finding.source, fix.span, fix.text); break;
    case Fix::Kind::Remove:
        makeYamlEditor(FixtureFile(Rendering(finding.source), Format::Yaml), edits)->removeEntry(fix.span);
        break;
    }
    edits.intent = intentOfTextFix(snapshot, finding, fix);
    return edits;
}

Findings safelyFixable(const Snapshot& snapshot)
{
    Findings fixable = withoutRepeats(snapshot.allFindings);
    fixable.removeIf([](const Finding& finding) { return finding.fixes.isEmpty() || !finding.fixes.first().isSafe; });
    return fixable;
}

Result<ChangeSet> applyFirstFixes(const Snapshot& snapshot, const Findings& findings)
{
    ChangeSet edits;
    QMap<QString, QStringList> wantedLabels;
    QSet<QStringList> mendedColumns;
    for (const Finding& finding : findings) {
        if (finding.fixes.isEmpty())
            continue;
        const Fix& fix = finding.fixes.first();
        if (fix.kind == Fix::Kind::CreateRecord) {
            wantedLabels[fix.set].append(fix.text);
            continue;
        }
        if (fix.kind == Fix::Kind::RenameKey || fix.kind == Fix::Kind::AddColumn) {
            if (mendedColumns.contains({fix.set, fix.key}))
                continue;
            mendedColumns.insert({fix.set, fix.key});
        }
        const auto fixed = applyFix(snapshot, finding, fix);
        FIXTURA_TRY(fixed);
        edits.add(*fixed);
    }
    for (auto labels = wantedLabels.begin(); labels != wantedLabels.end(); ++labels) {
        labels->removeDuplicates();
        const auto added = addRecords(snapshot, labels.key(), *labels);
        FIXTURA_TRY(added);
        edits.add(*added);
    }
    edits.intent.mayCauseFindings = std::ranges::any_of(
        findings, [](const Finding& finding) { return !finding.fixes.isEmpty() && !finding.fixes.first().isSafe; });
    return edits;
}

} // namespace fixtura
