#include "core/edit/undeclared_links.h"

#include "core/base/ranges.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// By column of the set, the table whose model has a has_many or has_one with that key.
QHash<QString, QString> tablesOfOwners(const FixtureSet& set)
{
    QHash<QString, QString> tables;
    for (const Model& owner : set.app->models) {
        for (const auto& [className, column] : owner.keysInOtherModels) {
            const Model* owned = set.app->model(QString(owner.name.section(u"::"_s, 0, -2) + u"::"_s + className));
            if (!owned)
                owned = set.app->model(className);
            if (owned && owned->table == set.tableName)
                tables.insert(column, owner.table);
        }
    }
    return tables;
}

/// The table that a column leads to by its name alone, or by the class in the column beside it.
QString tableNamedBy(const FixtureSet& set, int row, const QString& stem)
{
    const int type = set.columnIndex(QString(stem + u"_type"_s));
    if (type >= 0)
        return set.app->tableOfClass(set.cell(row, type).value.toString());
    QString plural = set.app->inflector.pluralize(stem);
    if (const Model* model = set.app->conventionalModel(plural))
        return model->table;
    return plural;
}

} // namespace

QList<UndeclaredLink> undeclaredLinksOf(const Snapshot& snapshot, const FixtureSet& set)
{
    const QHash<QString, QString> owners = tablesOfOwners(set);
    QList<UndeclaredLink> links;
    for (int column = 0; column < set.columnCount(); ++column) {
        const QString& name = set.columns[column].name;
        const bool mayBeLink = owners.contains(name) || name.endsWith(u"_id");
        if (!mayBeLink || hasItem(set.links, column, &Link::column))
            continue;
        for (int row = 0; row < set.rowCount(); ++row) {
            if (set.cell(row, column).field < 0)
                continue;
            QString table = owners.value(name);
            if (!owners.contains(name))
                table = tableNamedBy(set, row, name.chopped(3));
            if (const RowRef target = snapshot.findKey(table, set.keyIn(row, {column})))
                links.append({row, column, target});
        }
    }
    return links;
}

} // namespace fixtura
