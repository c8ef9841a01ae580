#include "core/plan/table_family.h"

#include <QSet>

namespace fixtura
{

QStringList withDescendants(const Schema& catalog, QStringList tables)
{
    QHash<QString, QStringList> children;
    for (const Table& table : catalog.tables) {
        children[table.name] += table.childTables;
        if (!table.partitionOf.isEmpty())
            children[table.partitionOf].append(table.name);
    }
    QSet<QString> listed(tables.cbegin(), tables.cend());
    for (qsizetype index = 0; index < tables.size(); ++index) {
        for (const QString& child : children.value(tables[index])) {
            if (!catalog.tables.contains(child) || listed.contains(child))
                continue;
            listed.insert(child);
            tables.append(child);
        }
    }
    return tables;
}

QStringList ancestorsOf(const Schema& catalog, const QString& table)
{
    const QString parent = catalog.tables.value(table).partitionOf;
    if (parent.isEmpty())
        return {};
    return QStringList{parent} + ancestorsOf(catalog, parent);
}

QStringList withRelatives(const Schema& catalog, const QStringList& tables)
{
    QStringList relatives = withDescendants(catalog, tables);
    for (const QString& table : tables)
        relatives += ancestorsOf(catalog, table);
    relatives.removeDuplicates();
    return relatives;
}

} // namespace fixtura
