#include "core/dump/dump_merge.h"

#include "core/base/ranges.h"

#include <QRegularExpression>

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

/// Whether the source is just an `identify` tag, which says no more than a label does.
bool isPlainIdentify(QStringView source)
{
    static const QRegularExpression call(uR"(\A<%= ActiveRecord::FixtureSet\.identify\(:\w+(, :uuid)?\) %>\z)"_s);
    return call.match(source.toString()).hasMatch();
}

const Cell* cellOf(RowRef record, const QString& column)
{
    const int index = record.set->columnIndex(column);
    if (index < 0)
        return nullptr;
    return &record.set->cell(record.row, index);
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
    Result<> changed;
    if (isShared(record, changes)) {
        const SourceFile& source = *record.set->fileOf(record.row).source;
        changed = source.errorAt(record.set->recordOf(record.row).span.begin,
                                 Tr::tr("Other records take these values by an anchor."));
    } else {
        changed = editor.change(record.row, changes);
    }
    if (!changed) {
        m_result.warnings.append(
            Tr::tr("\"%1\" differs from its row, and stays as it is. %2").arg(label, changed.error().toString()));
        return;
    }
    ++m_result.updated;
    m_result.edits.intent.changed.insert({record.set->ownerName(), record.label()});
}

/// Whether the changes would reach other records through an anchor.
bool DumpMerger::isShared(RowRef record, const FieldChanges& changes)
{
    static const QRegularExpression anchor(uR"(&([^\s,\[\]{}]+))"_s);
    static const QRegularExpression alias(uR"(\*([^\s,\[\]{}]+))"_s);
    const FixtureFile& file = record.set->fileOf(record.row);
    const Record& own = record.set->recordOf(record.row);
    const auto changesAnchor = [&](const FieldChange& change) {
        const Field* field = file.field(own, change.key);
        return field && field->traits.testFlag(Trait::Anchored) && !field->traits.testFlag(Trait::Merged);
    };
    if (!own.traits.testFlag(Trait::Anchored) && std::ranges::none_of(changes, changesAnchor))
        return false;
    const auto [aliases, isNew] = m_aliases.try_emplace(&file);
    if (isNew) {
        for (const auto& match : alias.globalMatch(file.source->text()))
            aliases->second.insert(match.captured(1));
    }
    QSet<QString> anchors;
    for (const auto& match : anchor.globalMatch(file.source->at(own.span).toString()))
        anchors.insert(match.captured(1));
    return anchors.intersects(aliases->second);
}

bool DumpMerger::agrees(qsizetype row, RowRef record, const DumpField& field) const
{
    // The label is right even where the ids that it stands for differ.
    const Field* written = record.set->fileOf(record.row).field(record.set->recordOf(record.row), field.yaml.key);
    const SourceFile& source = *record.set->fileOf(record.row).source;
    const bool isVerbatim = !field.yaml.verbatim.isEmpty();
    if (written && isVerbatim && source.at(written->valueSpan) == field.yaml.verbatim)
        return true;
    if (written && !isVerbatim && written->value == field.yaml.value)
        return true;
    return std::ranges::all_of(field.columns, [&](const QString& name) {
        const Cell* cell = cellOf(record, name);
        if (!cell)
            return field.isImplied;
        // The record leaves these to Rails or to the database on purpose.
        if (cell->origin == Origin::Timestamp)
            return true;
        if (cell->origin == Origin::Absent && (field.isImplied || m_table.table->column(name)->isFilledByDatabase()))
            return true;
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
        if (!cell || cell->field < 0)
            continue;
        const Field* source = set.fieldAt(record.row, cell->field);
        if (source->traits.testFlag(Trait::Erb) &&
            !isPlainIdentify(set.fileOf(record.row).source->at(source->valueSpan))) {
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
        if (!hasItem(changes, change.key, &FieldChange::key))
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
