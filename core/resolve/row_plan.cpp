#include "core/resolve/row_plan.h"

#include "core/base/ranges.h"

#include <algorithm>

namespace fixtura
{
namespace
{

bool mayDeclareAnyEnum(const Loss& loss)
{
    return loss.isOpaque || loss.declares(Declaration::Kind::Enum, {});
}

/// Those that name the column come first.
QList<LossPtr> findSuspects(const Model& model, const Column& column)
{
    QList<LossPtr> named;
    QList<LossPtr> others;
    for (const LossPtr& loss : model.losses) {
        if (loss->declares(Declaration::Kind::Enum, column.name))
            return {loss};
        if (!mayDeclareAnyEnum(*loss) || model.enums.contains(column.name))
            continue;
        if (loss->words.contains(column.name))
            named.append(loss);
        else if (column.type == ColumnType::Integer && !column.name.endsWith(u"_id"))
            others.append(loss);
    }
    return named + others;
}

const Association* findAssociation(const FixtureSet& set, const Model& model, const QString& key)
{
    const Association* association = model.association(key);
    if (!association && set.columnIndex(key) < 0)
        association = model.inferredAssociation(key);
    if (!association || association->kind == Association::Kind::List)
        return association;
    // An association that has its own column's name takes ids, not labels.
    if (association->foreignKey == QStringList{key})
        return nullptr;
    // Without its column, its key is as unknown as that column would be.
    if (set.columnIndexes(association->foreignKey).isEmpty())
        return nullptr;
    return association;
}

KeyPlan planKey(const FixtureSet& set, const QString& key, const Model* model)
{
    KeyPlan plan{set.columnIndex(key)};
    if (plan.column >= 0 && set.columns.at(plan.column).isGenerated())
        plan.column = -1;
    if (!model)
        return plan;
    plan.association = findAssociation(set, *model, key);
    plan.enumValues = findValue(model->enums, key);
    plan.isEncrypted = set.model->encrypted.contains(key);
    if (plan.column >= 0)
        plan.suspects = findSuspects(*model, set.columns.at(plan.column));
    return plan;
}

/// The model's own, and of those that are inferred the ones that the file uses.
QList<const Association*> associationsOf(const Model* model, const std::vector<KeyPlan>& keys)
{
    QList<const Association*> associations;
    if (!model)
        return associations;
    for (const Association& association : model->associations)
        associations.append(&association);
    for (const KeyPlan& key : keys) {
        if (key.association && key.association->isInferred)
            associations.append(key.association);
    }
    return associations;
}

/// A join table has no model, so only the lists that go through it tell where its columns lead.
void addLinksOfJoinTable(const FixtureSet& set, std::vector<KeyColumns>& links)
{
    const auto add = [&](const QStringList& names, const Model* target) {
        const QList<int> columns = set.columnIndexes(names);
        if (target && !columns.isEmpty() && std::ranges::count(links, columns, &KeyColumns::columns) == 0)
            links.push_back({.columns = columns, .listedTable = target->table});
    };
    for (const Model& model : set.app->models) {
        for (const Association& list : model.associations) {
            if (list.joinTable != set.tableName)
                continue;
            add(list.ownerKey, &model);
            add(list.foreignKey, set.app->model(list.target));
        }
    }
}

bool isWord(const QString& text)
{
    const auto isWordCharacter = [](QChar c) { return c.isLetterOrNumber() || c == u'_'; };
    return !text.isEmpty() && !isDigit(text[0]) && text != u"nil" && std::ranges::all_of(text, isWordCharacter);
}

} // namespace

RowPlan::RowPlan(const FixtureSet& set, const Row& row)
{
    for (const QString& key : set.files.at(row.file)->keys)
        keys.push_back(planKey(set, key, row.model));

    for (const Association* association : associationsOf(row.model, keys)) {
        const QList<int> columns = set.columnIndexes(association->foreignKey);
        if (association->kind != Association::Kind::List && !columns.isEmpty())
            links.push_back({association, findConstraint(set.table, association->foreignKey), columns,
                             set.columnIndex(association->typeColumn)});
    }
    // Where associations share a column, the polymorphic one knows best where a number leads.
    std::stable_partition(links.begin(), links.end(), [](const KeyColumns& link) { return link.typeColumn >= 0; });
    if (!set.table)
        return;
    for (const ForeignKey& key : set.table->foreignKeys) {
        const QList<int> columns = set.columnIndexes(key.columns);
        if (!columns.isEmpty() && std::ranges::count(links, &key, &KeyColumns::constraint) == 0)
            links.push_back({nullptr, &key, columns});
    }
    if (!row.model)
        addLinksOfJoinTable(set, links);
}

const ForeignKey* findConstraint(const Table* table, const QStringList& columns)
{
    if (!table)
        return nullptr;
    return findItem(table->foreignKeys, columns, &ForeignKey::columns);
}

LossPtr findDoubt(const KeyPlan& key, const Column& column, const Value& value)
{
    if (!value.isTextOrSymbol())
        return nullptr;
    const QString text = value.toString();
    for (const LossPtr& loss : key.suspects) {
        if (loss->declares(Declaration::Kind::Enum, column.name))
            return loss;
        // In an integer column, a word can only be meant for an enum.
        if (column.type == ColumnType::Integer) {
            if (isWord(text))
                return loss;
        } else if (loss->keys.contains(text) || loss->macro.split(u'_').contains(u"enum"_s)) {
            // In any other, the lost code must show some sign of mapping this text to another.
            return loss;
        }
    }
    return nullptr;
}

} // namespace fixtura
