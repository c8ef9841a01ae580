#include "core/resolve/snapshot.h"

#include <algorithm>

namespace fixtura
{

Snapshot::Snapshot(QString projectRoot, std::shared_ptr<const AppFacts> facts, QList<SetPtr> resolvedSets)
    : root(std::move(projectRoot)), app(std::move(facts)), sets(std::move(resolvedSets))
{
    for (const SetPtr& owner : std::as_const(sets)) {
        for (const SetPtr& one : QList{owner} + owner->joins) {
            m_byName.insert(one->name, one);
            m_byTable[one->tableName].append(one);
        }
    }
}

Result<SetPtr> Snapshot::requireSet(const QString& name) const
{
    if (SetPtr found = set(name))
        return found;
    return Error{withSuggestion(Tr::tr("There is no set \"%1\".").arg(name), nearestWord(name, m_byName.keys()))};
}

RowRef Snapshot::findRow(const QString& setName, const QString& label) const
{
    const SetPtr owner = set(setName);
    if (!owner)
        return {};
    const int row = owner->findLabel(label);
    if (row < 0)
        return {};
    return {owner.get(), row};
}

Result<RowRef> Snapshot::requireRow(const QString& setName, const QString& label) const
{
    const auto owner = requireSet(setName);
    FIXTURA_TRY(owner);
    if (const int row = (*owner)->findLabel(label); row >= 0)
        return RowRef{owner->get(), row};
    return Error{withSuggestion(Tr::tr("No record in %1 is labelled \"%2\".").arg(setName, label),
                                nearestWord(label, (*owner)->rowsByLabel.keys()))};
}

RowRef Snapshot::follow(const FixtureSet& from, const Link& link) const
{
    return findKey(from.targetOf(link).table, link.key, from.targetOf(link).columns);
}

RowRef Snapshot::findKey(const QString& table, const Value& key, const QStringList& columns) const
{
    const auto candidates = m_byTable.constFind(table);
    if (candidates == m_byTable.cend() || key.isNull())
        return {};
    for (const SetPtr& candidate : *candidates) {
        if (const int row = candidate->findKey(key, columns); row >= 0)
            return {candidate.get(), row};
    }
    return {};
}

RowRef Snapshot::findLabel(const QString& table, const QString& label) const
{
    for (const SetPtr& candidate : setsOfTable(table)) {
        if (const int row = candidate->findLabel(label); row >= 0)
            return {candidate.get(), row};
    }
    return {};
}

QList<Usage> Snapshot::usagesOf(RowRef target) const
{
    const auto leadsThere = [&](const LinkTarget& kind) { return kind.table == target.set->tableName; };
    QList<Usage> usages;
    for (const SetPtr& from : sets) {
        Value::List keys;
        for (const LinkTarget& kind : from->targets) {
            const QStringList& columns = kind.columns.isEmpty() ? target.set->primaryKey : kind.columns;
            if (leadsThere(kind))
                keys.push_back(target.set->keyIn(target.row, target.set->columnIndexes(columns)));
            else
                keys.emplace_back();
        }
        if (std::ranges::none_of(from->targets, leadsThere))
            continue;
        for (const Link& link : from->links) {
            const Value& key = keys[size_t(link.target)];
            const bool hasItsKey = !key.isNull() && link.key == key;
            const bool hasItsLabel = link.isByLabel && link.label == target.label();
            if (hasItsKey || (hasItsLabel && leadsThere(from->targetOf(link))))
                usages.append({from.get(), &link});
        }
    }
    return usages;
}

QString Snapshot::pathForSet(const QString& name) const
{
    const QString folder = folders.value(0, u"."_s);
    if (folder == u".")
        return name + u".yml"_s;
    return folder + u'/' + name + u".yml"_s;
}

QStringList Snapshot::setsNeededBy(const QStringList& names) const
{
    QStringList all = names;
    for (qsizetype index = 0; index < all.size(); ++index) {
        const SetPtr from = set(all[index]);
        if (!from)
            continue;
        for (const Link& link : from->links) {
            const RowRef target = follow(*from, link);
            if (target && !target.set->isJoin && !all.contains(target.set->name))
                all.append(target.set->name);
        }
    }
    return all.mid(names.size());
}

} // namespace fixtura
