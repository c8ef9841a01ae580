#include "core/records/children.h"

#include "core/new_records/record_maker.h"
#include "core/records/records.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// Whether the association of a model with this table can lead to the record.
bool canLeadTo(const Snapshot& snapshot, const QString& table, const Association& association, RowRef parent)
{
    if (association.kind == Association::Kind::BelongsTo)
        return snapshot.app->isClassOfTable(association.target, parent.set->tableName) &&
               association.targetKey.isEmpty();
    if (association.kind == Association::Kind::List)
        return false;
    const auto leadsThere = [&](const LinkTarget& target) {
        return target.table == parent.set->tableName && target.association &&
               target.association->name == association.name;
    };
    const Model* model = parent.set->row(parent.row).model;
    if (model && ownsThrough(*model, association))
        return true;
    const auto leadsThereAlready = [&](const SetPtr& set) { return std::ranges::any_of(set->targets, leadsThere); };
    return std::ranges::any_of(snapshot.setsOfTable(table), leadsThereAlready);
}

} // namespace

QList<ChildKind> childKindsOf(const Snapshot& snapshot, RowRef parent)
{
    // The keys, by table and column.
    QMap<std::pair<QString, QString>, QString> keys;
    for (const Table& table : snapshot.app->schema.tables) {
        for (const ForeignKey& key : table.foreignKeys) {
            if (key.targetTable == parent.set->tableName && key.columns.size() == 1)
                keys.insert({table.name, key.columns[0]}, key.columns[0]);
        }
    }
    for (const Model& model : snapshot.app->models) {
        const Table* table = snapshot.app->schema.table(model.table);
        for (const Association& association : model.associations) {
            const QString column = association.foreignKey.value(0);
            if (table && table->column(column) && canLeadTo(snapshot, model.table, association, parent))
                keys.insert({model.table, column}, association.name);
        }
    }
    QList<ChildKind> kinds;
    for (auto key = keys.cbegin(); key != keys.cend(); ++key)
        kinds.append({setNameFor(snapshot, key.key().first), *key});
    std::ranges::stable_sort(kinds, {}, &ChildKind::set);
    return kinds;
}

QString labelForChild(const Snapshot& snapshot, const QString& parentLabel, const ChildKind& kind)
{
    const auto set = setToFill(snapshot, kind.set);
    if (!set)
        return parentLabel;
    return freeLabels(**set, 1, parentLabel + u'_' + singularOf(**set)).first();
}

Result<ChangeSet> addChild(const Snapshot& snapshot, const QString& set, const QString& label, const ChildKind& kind,
                           const QString& childLabel)
{
    const auto parent = snapshot.requireRow(set, label);
    FIXTURA_TRY(parent);
    const auto children = setToFill(snapshot, kind.set);
    FIXTURA_TRY(children);
    const Slot slot = slotNamed(**children, kind.key);
    if (slot.column < 0)
        return Error{Tr::tr("The table %1 has no column \"%2\".").arg((*children)->tableName, kind.key)};
    ChangeSet edits;
    edits.intent.mayCauseFindings = true;
    RecordMaker maker(snapshot, edits);
    FIXTURA_TRY(maker.labelsOf(*children).takeExactly(childLabel));
    const LinkEnd end = LinkEnd::of(*parent, parentTableOf(**children, slot).column);
    maker.add(*children, childLabel, linkTo(**children, slot, end), Sharing::All);
    FIXTURA_TRY(maker.finish());
    return edits;
}

} // namespace fixtura
