#include "core/transfer/dump_merge.h"

#include <algorithm>

namespace fixtura
{
namespace
{

FieldChange changeOf(const YamlField& field)
{
    if (field.verbatim.isEmpty())
        return {field.key, field.value};
    return {field.key, field.verbatim, FieldChange::Kind::Verbatim};
}

const Cell* cellOf(RowRef record, const QString& column)
{
    const int index = record.set->columnIndex(column);
    return index < 0 ? nullptr : &record.set->cell(record.row, index);
}

} // namespace

void DumpMerger::merge(qsizetype row, const QString& label, RowRef record, const QList<DumpField>& fields)
{
    if (!record) {
        NewRecord& added = m_added.emplace_back(NewRecord{label});
        for (const DumpField& field : fields) {
            if (!field.isImplied)
                added.fields.append(changeOf(field.yaml));
        }
        return;
    }
    FieldChanges changes;
    for (const DumpField& field : fields) {
        if (!agrees(row, record, field))
            addChanges(record, field, changes);
    }
    if (changes.isEmpty())
        return;
    SetEditor& editor = m_editors.try_emplace(record.set, *record.set, m_result.edits).first->second;
    if (const auto changed = editor.change(record.row, changes))
        ++m_result.updated;
    else
        m_result.warnings.append(
            Tr::tr("\"%1\" differs from its row, and stays as it is. %2").arg(label, changed.error().toString()));
}

bool DumpMerger::agrees(qsizetype row, RowRef record, const DumpField& field) const
{
    // The label is right even where the ids that it stands for differ.
    const Field* written = record.set->fileOf(record.row).field(record.set->recordOf(record.row), field.yaml.key);
    if (written && field.yaml.verbatim.isEmpty() && written->value == field.yaml.value)
        return true;
    return std::ranges::all_of(field.columns, [&](const QString& name) {
        const Cell* cell = cellOf(record, name);
        if (!cell)
            return field.isImplied;
        // The record leaves these to Rails or to the database on purpose.
        if (cell->origin == Origin::Timestamp ||
            (cell->origin == Origin::Absent && m_table.table->column(name)->isFilledByDatabase()))
            return true;
        if (cell->origin == Origin::Absent)
            return field.isImplied;
        return valueInDatabase(m_table, *record.set, record.row, record.set->columnIndex(name)) ==
               m_table.value(row, name);
    });
}

void DumpMerger::addChanges(RowRef record, const DumpField& field, FieldChanges& changes)
{
    const FixtureSet& set = *record.set;
    FieldChanges own;
    bool isInherited = false;
    for (const QString& column : field.columns) {
        const Cell* cell = cellOf(record, column);
        const Field* source = cell ? set.fieldAt(record.row, cell->field) : nullptr;
        if (!source)
            continue;
        if (source->traits.testFlag(Trait::Erb) && field.yaml.verbatim.isEmpty()) {
            m_computed.append(record.label() + u'.' + column);
            return;
        }
        // Such as `kiln`, where the row now has a `kiln_id` that no label gives.
        const QString key = set.keyOf(record.row, cell->field);
        if (source->traits.testFlag(Trait::Merged)) {
            isInherited = true;
            if (key != field.yaml.key)
                own.append({key, {}});
        } else if (key != field.yaml.key) {
            own.append(FieldChange::removal(key));
        }
    }
    if (!field.isImplied || isInherited || own.isEmpty())
        own.append(changeOf(field.yaml));
    for (const FieldChange& change : std::as_const(own)) {
        if (std::ranges::count(changes, change.key, &FieldChange::key) == 0)
            changes.append(change);
    }
}

Result<> DumpMerger::finish()
{
    m_result.added = int(m_added.size());
    if (!m_computed.isEmpty())
        m_result.warnings.append(
            Tr::tr("These values of %1 differ from the database's, and stay because ERB makes them: %2")
                .arg(m_set.name, abridged(m_computed.join(u", "_s), 400)));
    return m_editors.try_emplace(&m_set, m_set, m_result.edits).first->second.append(m_added);
}

} // namespace fixtura
