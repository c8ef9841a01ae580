#include "core/schema/app_facts.h"

namespace fixtura
{

const Model* AppFacts::model(const QString& name) const
{
    const auto found = models.constFind(name.startsWith(u"::") ? name.mid(2) : name);
    return found == models.cend() ? nullptr : &*found;
}

QString AppFacts::conventionalClassName(const QString& set) const
{
    return pluralizesTableNames ? classNameOf(set, inflector) : inflector.camelize(set);
}

const Model* AppFacts::conventionalModel(const QString& set) const
{
    const Model* named = model(conventionalClassName(set));
    return named || !modelsAreInferred ? named : model(classNameOf(conventionalTable(set), inflector));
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
    return table ? table->primaryKey : QStringList{u"id"_s};
}

} // namespace fixtura
