#include "core/plan/table_family.h"

namespace fixtura
{

QStringList withDescendants(const Schema& catalog, QStringList tables)
{
    for (qsizetype index = 0; index < tables.size(); ++index) {
        const QString parent = tables[index];
        const QStringList heirs = catalog.tables.value(parent).heirs;
        for (const Table& table : catalog.tables) {
            if ((table.partitionOf == parent || heirs.contains(table.name)) && !tables.contains(table.name))
                tables.append(table.name);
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
