#include "core/schema/table_names.h"

#include "core/base/ranges.h"

#include <QHash>

#include <algorithm>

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
        if (table.contains(u'.'))
            return searchPath.indexOf(table.section(u'.', 0, 0));
        return searchPath.indexOf(u"public"_s);
    };
    QHash<QString, QString> found;
    for (const Table& table : std::as_const(schema.tables)) {
        const QString bare = table.name.section(u'.', -1);
        if (placeOf(table.name) < 0)
            continue;
        if (!found.contains(bare) || placeOf(table.name) < placeOf(found[bare]))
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

QString nameWithDatabase(const QString& table, const QString& database)
{
    return table + u'@' + database;
}

void setTablesApart(Schema& schema, const QString& database, const std::function<bool(const QString&)>& isAmbiguous)
{
    QHash<QString, QString> newNames;
    for (Table& table : schema.tables) {
        if (isAmbiguous(table.name)) {
            table.ownName = table.name;
            newNames.insert(table.name, nameWithDatabase(table.name, database));
        }
    }
    renameTables(schema, newNames);
}

Schema uniteSchemas(DatabaseSchemas parts)
{
    std::stable_partition(parts.begin(), parts.end(),
                          [](const DatabaseSchema& part) { return part.database.isEmpty(); });
    Schema united;
    for (DatabaseSchema& part : parts) {
        if (!united.isKnown()) {
            united = part.schema;
            continue;
        }
        if (!part.database.isEmpty())
            setTablesApart(part.schema, part.database,
                           [&](const QString& table) { return united.tables.contains(table); });
        united.tables.insert(part.schema.tables);
    }
    return united;
}

const DatabaseSchema* schemaOfModel(const DatabaseSchemas& parts, const Model& model)
{
    if (const auto* own =
            findItemIf(parts, [&](const DatabaseSchema& part) { return part.models.contains(model.name); }))
        return own;
    return findItem(parts, model.database, &DatabaseSchema::database);
}

void adoptUnitedNames(Model& model, const DatabaseSchemas& parts, const Schema& united)
{
    const DatabaseSchema* part = schemaOfModel(parts, model);
    if (!part || part->database.isEmpty())
        return;
    if (const Table* own = united.table(nameWithDatabase(model.table, part->database))) {
        // The sandbox took the primary key from another database's table of the same name.
        if (model.primaryKey == united.table(model.table)->primaryKey)
            model.primaryKey = own->primaryKey;
        model.table = own->name;
    }
    for (Association& association : model.associations) {
        if (const Table* own = united.table(nameWithDatabase(association.joinTable, part->database)))
            association.joinTable = own->name;
    }
}

} // namespace fixtura
