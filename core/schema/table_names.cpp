#include "core/schema/table_names.h"

#include <QHash>

namespace fixtura
{
namespace
{

void renameTables(Schema& schema, const QHash<QString, QString>& newNames)
{
    QMap<QString, Table> tables;
    for (Table table : std::as_const(schema.tables)) {
        table.name = newNames.value(table.name, table.name);
        for (ForeignKey& key : table.foreignKeys)
            key.targetTable = newNames.value(key.targetTable, key.targetTable);
        tables.insert(table.name, table);
    }
    schema.tables = std::move(tables);
}

} // namespace

void addTableAffixes(Schema& schema, const QString& prefix, const QString& suffix)
{
    if (prefix.isEmpty() && suffix.isEmpty())
        return;
    QHash<QString, QString> newNames;
    for (const Table& table : std::as_const(schema.tables))
        newNames.insert(table.name, prefix + table.name + suffix);
    renameTables(schema, newNames);
}

QHash<QString, QString> followSearchPath(Schema& schema, const QStringList& searchPath)
{
    // A table without a schema's name is in the default schema.
    const auto placeOf = [&](const QString& table) {
        return searchPath.indexOf(table.contains(u'.') ? table.section(u'.', 0, 0) : u"public"_s);
    };
    QHash<QString, QString> found;
    for (const Table& table : std::as_const(schema.tables)) {
        const QString bare = table.name.section(u'.', -1);
        if (placeOf(table.name) >= 0 && (!found.contains(bare) || placeOf(table.name) < placeOf(found[bare])))
            found.insert(bare, table.name);
    }
    QHash<QString, QString> newNames;
    for (auto table = found.cbegin(); table != found.cend(); ++table) {
        if (table.key() == table.value())
            continue;
        newNames.insert(table.value(), table.key());
        if (schema.tables.contains(table.key()))
            newNames.insert(table.key(), u"public."_s + table.key());
    }
    if (!newNames.isEmpty())
        renameTables(schema, newNames);
    return newNames;
}

} // namespace fixtura
