#include "core/new_records/record_maker.h"

#include "core/base/identify.h"
#include "core/base/ranges.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// `column` is the one that a link refers to, if that is not the primary key.
QString keyColumnOf(const FixtureSet& set, const QString& column)
{
    if (column.isEmpty())
        return set.primaryKey.value(0);
    return column;
}

LinkEnd endOf(const FixtureSet& set, const QString& label, const FieldChanges& fields, const QString& column)
{
    LinkEnd end = LinkEnd::labelled(set, label);
    if (const FieldChange* key = findItem(fields, keyColumnOf(set, column), &FieldChange::key))
        end.key = key->value;
    return end;
}

QHash<QString, qsizetype> placesOfKeysIn(const FixtureSet& set)
{
    QHash<QString, qsizetype> places;
    if (set.files.isEmpty())
        return places;
    for (const QString& key : set.files.first()->keys)
        places.insert(key, places.size());
    return places;
}

/// The keys come in the order in which the file has them, and others after those.
void orderLike(const QHash<QString, qsizetype>& placesOfKeys, FieldChanges& fields)
{
    std::vector<std::pair<qsizetype, qsizetype>> order;
    for (qsizetype index = 0; index < fields.size(); ++index)
        order.emplace_back(placesOfKeys.value(fields.at(index).key, placesOfKeys.size()), index);
    std::ranges::sort(order);
    FieldChanges ordered;
    ordered.reserve(fields.size());
    for (const auto& [place, index] : order)
        ordered.append(std::move(fields[index]));
    fields = std::move(ordered);
}

} // namespace

RecordMaker::Work& RecordMaker::workOn(const SetPtr& set)
{
    auto work = m_work.find(set->name);
    if (work == m_work.end())
        work = m_work.emplace(set->name, Work{set, SetEditor(*set, m_edits), FreeLabels(*set), placesOfKeysIn(*set)})
                   .first;
    return work->second;
}

Starter& RecordMaker::starterOf(const SetPtr& set)
{
    Work& work = workOn(set);
    if (!work.starter) {
        work.starter.emplace(m_snapshot, *work.set, [this, &work](const Slot& slot, bool mustBeUnused) {
            return makeParent(*work.set, slot, mustBeUnused);
        });
    }
    return *work.starter;
}

NewRecord RecordMaker::add(const SetPtr& set, const QString& label, const FieldChanges& given, Sharing sharing)
{
    Starter& starter = starterOf(set);
    const FieldChanges fields = starter.withId(given);
    // Its place comes before those of its parents, as its label did.
    QList<NewRecord>& records = workOn(set).records;
    const qsizetype place = records.size();
    records.emplace_back();
    m_open.append({set, label, fields});
    NewRecord record = starter.complete(label, fields, sharing);
    m_open.removeLast();
    orderLike(workOn(set).placesOfKeys, record.fields);
    records[place] = record;
    return record;
}

/// For a polymorphic link, that of a model which says that it has such records.
QString RecordMaker::tableOfParent(const FixtureSet& set, const Slot& slot) const
{
    if (!slot.association || slot.association->kind != Association::Kind::Polymorphic)
        return parentTableOf(set, slot).name;
    for (const Model& model : set.app->models) {
        if (ownsThrough(model, *slot.association) && m_snapshot.app->schema.table(model.table))
            return model.table;
    }
    return {};
}

std::optional<LinkEnd> RecordMaker::makeParent(const FixtureSet& set, const Slot& slot, bool mustBeUnused)
{
    const QString table = tableOfParent(set, slot);
    const QString column = parentTableOf(set, slot).column;
    // Tables may require each other.
    for (const OpenRecord& open : std::as_const(m_open)) {
        if (open.set->tableName == table)
            return endOf(*open.set, open.label, open.given, column);
    }
    if (!mustBeUnused && m_parents.contains({table, column}))
        return m_parents.value({table, column});
    const auto found = setToFill(m_snapshot, setNameFor(m_snapshot, table));
    if (table.isEmpty() || !found)
        return std::nullopt;
    const SetPtr parent = workOn(*found).set;
    QString stem;
    if (!m_open.isEmpty())
        stem = m_open.first().label + u'_' + singularOf(*parent);
    const QString label = labelsOf(parent).take(stem);
    FieldChanges given = starterOf(parent).withId({});
    const Column key = parent->columns.value(parent->columnIndex(keyColumnOf(*parent, column)));
    const bool getsKey = column.isEmpty() && (parent->model || !given.isEmpty());
    if (!getsKey && !key.name.isEmpty()) {
        if (key.type == ColumnType::Text)
            given.append({key.name, label});
        else
            given.append({key.name, idOfLabel(label, key.type == ColumnType::Uuid)});
    }
    add(parent, label, given, Sharing::All);
    return *m_parents.insert({table, column}, endOf(*parent, label, given, column));
}

Result<> RecordMaker::finish()
{
    for (auto& [name, work] : m_work)
        FIXTURA_TRY(work.editor.append(std::exchange(work.records, {})));
    return {};
}

} // namespace fixtura
