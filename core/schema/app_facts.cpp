#include "core/schema/app_facts.h"

#include "core/base/ranges.h"

#include <algorithm>

namespace fixtura
{

QStringList AppFacts::schemaFiles() const
{
    QStringList files;
    for (const DatabaseSchema& part : databaseSchemas)
        files += part.files;
    return files;
}

bool AppFacts::liesOutsideSchemaFiles(const QString& table) const
{
    if (!withoutDefaultSchema(table).contains(u'.'))
        return false;
    const QString qualifier = table.section(u'.', 0, 0) + u'.';
    const auto isThere = [&](const Table& other) { return other.name.startsWith(qualifier); };
    return std::ranges::none_of(databaseSchemas, [&](const DatabaseSchema& part) {
        return !part.files.isEmpty() && std::ranges::any_of(part.schema.tables, isThere);
    });
}

bool AppFacts::isClassOfTable(const QString& className, const QString& table) const
{
    const Model* found = model(className);
    return found && found->table == table;
}

QString AppFacts::tableOfClass(const QString& className) const
{
    if (const Model* found = model(className))
        return found->table;
    return {};
}

const Model* AppFacts::model(const QString& name) const
{
    if (name.startsWith(u"::"))
        return findValue(models, name.mid(2));
    return findValue(models, name);
}

LossPtr AppFacts::reasonToExist(const QString& className) const
{
    if (LossPtr loss = unreadableModels.value(className))
        return loss;
    const QStringList names = className.split(u"::"_s, Qt::SkipEmptyParts);
    if (isFromApp || names.isEmpty())
        return nullptr;
    // A macro may have nested it in a model, as those for versions and translations do.
    if (const Model* outer = model(className.section(u"::"_s, 0, -2))) {
        const auto opaque = std::ranges::find(outer->losses, true, &Loss::isOpaque);
        if (opaque == outer->losses.end())
            return nullptr;
        return *opaque;
    }
    // A gem's name is often longer than its namespace, as delayed_job is for Delayed.
    const auto isOfGem = [top = names.first().toLower()](const QString& gem) { return gem.startsWith(top); };
    if (names.size() > 1 && std::ranges::any_of(gemNamespaces, isOfGem))
        return missingConstant(className);
    return nullptr;
}

bool AppFacts::fillsCompositeJoinRows() const
{
    // The fix came with Rails 7.2.3 and 8.0.3.
    if (railsVersion >= QVersionNumber(8))
        return railsVersion >= QVersionNumber(8, 0, 3);
    return railsVersion >= QVersionNumber(7, 2, 3);
}

bool AppFacts::encryptsFixtures() const
{
    return std::ranges::any_of(
        models, [this](const Model& model) { return !model.encrypted.isEmpty() && schema.table(model.table); });
}

bool AppFacts::hasListThrough(const QString& joinTable) const
{
    return std::ranges::any_of(models, [&](const Model& model) {
        return std::ranges::count(model.associations, joinTable, &Association::joinTable) > 0;
    });
}

QString AppFacts::pendingMigrationOf(const QString& table, const QString& column) const
{
    if (schema.version.isEmpty())
        return {};
    QString migration = renamings.originOf(table, column);
    if (migration.section(u'_', 0, 0).toLongLong() <= schema.version.toLongLong())
        return {};
    return migration;
}

QString AppFacts::conventionalClassName(const QString& set) const
{
    if (pluralizesTableNames)
        return classNameOf(set, inflector);
    return inflector.camelize(set);
}

const Model* AppFacts::conventionalModel(const QString& set) const
{
    const Model* named = model(conventionalClassName(set));
    if (!named && modelsAreInferred)
        return model(classNameOf(conventionalTable(set), inflector));
    return named;
}

QString AppFacts::conventionalTable(const QString& set) const
{
    return tableNamePrefix + QString(set).replace(u'/', u'_') + tableNameSuffix;
}

QStringList AppFacts::primaryKeyOf(const Model& model) const
{
    if (!model.primaryKey.isEmpty())
        return model.primaryKey;
    const Table* table = schema.table(model.table);
    if (table)
        return table->primaryKey;
    return QStringList{u"id"_s};
}

} // namespace fixtura
