#include "core/records/family.h"

#include "core/edit/undeclared_links.h"
#include "core/new_records/example_values.h"
#include "core/new_records/free_labels.h"

#include <algorithm>
#include <map>

namespace fixtura
{
namespace
{

using RowKey = std::pair<const FixtureSet*, int>;

bool hasOnlyOne(RowRef owner, const Association* association)
{
    const Model* model = owner.set->row(owner.row).model;
    if (!model || !association || association->kind != Association::Kind::Polymorphic)
        return false;
    return std::ranges::any_of(model->ownerships, [&](const Ownership& ownership) {
        const bool isSingular = owner.set->app->inflector.pluralize(ownership.name) != ownership.name;
        return ownership.as == association->name && isSingular;
    });
}

/// For each record, those that go with it.
QHash<RowKey, QList<Relative>> relativesByRecord(const Snapshot& snapshot)
{
    QHash<RowKey, QList<Relative>> relatives;
    for (const SetPtr& set : snapshot.sets) {
        for (const Link& link : set->links) {
            if (link.column < 0)
                continue;
            const RowRef target = snapshot.follow(*set, link);
            if (!target || target.set->isJoin)
                continue;
            const QString key = set->keyOf(link.row, link.field);
            relatives[{target.set, target.row}].append({.record = {set.get(), link.row}, .key = key});
            if (hasOnlyOne(target, set->targetOf(link).association))
                relatives[{set.get(), link.row}].append({.record = target, .key = key});
        }
        for (const auto& [row, column, target] : undeclaredLinksOf(snapshot, *set))
            relatives[{target.set, target.row}].append({.record = {set.get(), row}, .key = set->columns[column].name});
    }
    return relatives;
}

} // namespace

QList<Relative> familyOf(const Snapshot& snapshot, RowRef record, const std::optional<QStringList>& sets)
{
    const QHash<RowKey, QList<Relative>> relatives = relativesByRecord(snapshot);
    QList<Relative> family{{record}};
    QSet<RowKey> seen{{record.set, record.row}};
    for (qsizetype next = 0; next < family.size(); ++next) {
        for (const Relative& relative : relatives.value({family[next].record.set, family[next].record.row})) {
            const RowRef found = relative.record;
            if (seen.contains({found.set, found.row}) || (sets && !sets->contains(found.set->name)))
                continue;
            seen.insert({found.set, found.row});
            family.append({found, next, relative.key});
        }
    }
    return family;
}

QStringList labelsForCopies(const QList<Relative>& family, const QString& newLabel)
{
    const LabelChange change(family.first().record.label(), newLabel);
    std::map<const FixtureSet*, FreeLabels> free;
    QStringList labels;
    for (const Relative& relative : family) {
        const FixtureSet* set = relative.record.set;
        FreeLabels& freeInSet = free.try_emplace(set, *set).first->second;
        if (relative.foundThrough < 0)
            labels.append(freeInSet.take(newLabel));
        else
            labels.append(freeInSet.take(change.follow(relative.record.label())));
    }
    // If that label is taken, the caller is to refuse it and not to use another.
    labels.first() = newLabel;
    return labels;
}

} // namespace fixtura
