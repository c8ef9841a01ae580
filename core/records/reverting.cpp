#include "core/records/reverting.h"

#include "core/changes/row_diff.h"
#include "core/edit/set_editor.h"
#include "core/records/records.h"

#include <algorithm>

namespace fixtura
{
namespace
{

bool isOneLineOfYaml(const FixtureFile& file, const Field& field, const QString& source)
{
    if (file.format != Format::Yaml || source.isEmpty() || source.contains(u'\n'))
        return false;
    if (field.value.isCollection())
        return field.traits.testFlag(Trait::Flow);
    return !source.startsWith(u"- ");
}

/// The field as it was spelt, where that spelling means the same in another place.
FieldChange asItWas(const FixtureFile& file, const Field& field)
{
    const QString source = file.source->at(field.valueSpan).toString();
    const bool dependsOnItsPlace = field.traits.testAnyFlags(Trait::Repeated | Trait::Anchored | Trait::Alias);
    if (!dependsOnItsPlace && (field.traits.testFlag(Trait::Erb) || isOneLineOfYaml(file, field, source)))
        return {file.keys[field.key], source, FieldChange::Kind::Verbatim};
    return {file.keys[field.key], field.value};
}

FieldChanges changesBack(RowRef old, RowRef now, const QString& column)
{
    const Field* was = fieldFilling(*old.set, old.row, slotNamed(*old.set, column));
    const Field* is = fieldFilling(*now.set, now.row, slotNamed(*now.set, column));
    const bool isOwn = is && !is->traits.testFlag(Trait::Merged);
    QString presentKey;
    if (isOwn)
        presentKey = now.set->fileOf(now.row).keys[is->key];
    if (isOwn && (!was || was->traits.testFlag(Trait::Merged)))
        return {FieldChange::removal(presentKey)};
    if (!was) {
        // A default or a merge has changed, so the record now needs the old value as its own.
        const int index = old.set->columnIndex(column);
        if (index < 0)
            return {{column}};
        return {{column, old.set->cell(old.row, index).value}};
    }
    FieldChanges changes{asItWas(old.set->fileOf(old.row), *was)};
    if (isOwn && presentKey != changes.first().key)
        changes.append(FieldChange::removal(presentKey));
    return changes;
}

NewRecord recordAsItWas(RowRef old)
{
    const FixtureFile& file = old.set->fileOf(old.row);
    NewRecord record{old.label()};
    for (const Field& field : file.fieldsOf(old.set->recordOf(old.row)))
        record.fields.append(asItWas(file, field));
    return record;
}

} // namespace

Result<ChangeSet> revertCells(const Revision& revision, const Snapshot& snapshot, const QString& name,
                              const QList<RevertedCell>& cells)
{
    const auto set = setToFill(snapshot, name);
    FIXTURA_TRY(set);
    const auto changes = diffSet(revision, snapshot, name);
    FIXTURA_TRY(changes);
    QMultiHash<QString, QString> columns;
    for (const auto& [label, column] : cells)
        columns.insert(label, column);
    ChangeSet edits;
    edits.intent.mayCauseFindings = true;
    SetEditor editor(**set, edits);
    QList<NewRecord> returning;
    QStringList added;
    for (const RecordChange& change : *changes) {
        const bool isWhole = columns.contains(change.label, QString());
        const auto old = revision.snapshot->requireRow(name, change.label);
        if (change.kind == RecordChange::Kind::Added && isWhole)
            added.append(change.label);
        if (change.kind == RecordChange::Kind::Removed && isWhole)
            returning.append(recordAsItWas(*old));
        if (change.kind != RecordChange::Kind::Changed || !columns.contains(change.label))
            continue;
        const RowRef now{set->get(), (*set)->findLabel(change.label)};
        FieldChanges fields;
        for (const CellDifference& cell : change.cells) {
            if (!isWhole && !columns.contains(change.label, cell.column))
                continue;
            // The two columns of a polymorphic link have one field.
            for (const FieldChange& field : changesBack(*old, now, cell.column)) {
                if (!fields.contains(field))
                    fields.append(field);
            }
        }
        edits.intent.changed.insert({name, change.label});
        FIXTURA_TRY(editor.change(now.row, fields));
    }
    if (!returning.isEmpty() && (*set)->files.first()->format == Format::Csv)
        return Error{Tr::tr("A label in CSV comes from its line, so a removed record cannot get it back.")};
    FIXTURA_TRY(editor.append(returning));
    if (!added.isEmpty()) {
        const auto removal = removeRecords(snapshot, name, added);
        FIXTURA_TRY(removal);
        edits.add(*removal);
    }
    return edits;
}

} // namespace fixtura
