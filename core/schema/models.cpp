#include "core/schema/models.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QList<Association> inferLinks(const Table& table, const Schema& schema, const Inflector& inflector)
{
    QList<Association> links;
    for (const Column& column : table.columns) {
        const QString name = column.name.chopped(std::min<qsizetype>(3, column.name.size()));
        if (!column.name.endsWith(u"_id") || name.isEmpty() || table.column(name))
            continue;
        const auto key = std::ranges::find(table.foreignKeys, QStringList{column.name}, &ForeignKey::columns);
        const QString target = key != table.foreignKeys.end() ? key->targetTable
                               : name == u"parent"            ? table.name
                                                              : inflector.pluralize(name);
        if (table.column(name + u"_type"_s) && key == table.foreignKeys.end())
            links.append({.kind = Association::Kind::Polymorphic,
                          .name = name,
                          .foreignKey = {column.name},
                          .typeColumn = name + u"_type"_s});
        else
            links.append({.name = name,
                          .target = schema.table(target) ? classNameOf(target, inflector) : QString(),
                          .foreignKey = {column.name}});
    }
    return links;
}

bool isJoinTable(const Table& table, const QList<Association>& links)
{
    const auto isPayload = [](const Column& column) {
        return column.name != u"id" && !column.name.endsWith(u"_id") && !isTimestampColumn(column.name);
    };
    return links.size() == 2 && !links[0].target.isEmpty() && !links[1].target.isEmpty() &&
           std::ranges::none_of(table.columns, isPayload);
}

} // namespace

const Association* Model::association(QStringView associationName) const
{
    const auto found =
        std::ranges::find_if(associations, [&](const Association& link) { return link.name == associationName; });
    return found == associations.end() ? nullptr : &*found;
}

Association readAssociation(const QString& name, const Value& description)
{
    Association link{.name = name,
                     .target = description[u"class_name"].toString(),
                     .foreignKey = description[u"foreign_key"].toStrings(),
                     .targetKey = description[u"primary_key"].toStrings(),
                     .typeColumn = description[u"foreign_type"].toString(),
                     .joinTable = withoutDefaultSchema(description[u"join_table"].toString()),
                     .ownerKey = description[u"owner_key"].toString()};
    if (!link.joinTable.isEmpty())
        link.kind = Association::Kind::List;
    else if (!link.typeColumn.isEmpty())
        link.kind = Association::Kind::Polymorphic;
    return link;
}

Model readModel(const Value& description)
{
    Model model{.name = description[u"name"].toString(),
                .table = withoutDefaultSchema(description[u"table"].toString()),
                .primaryKey = description[u"primary_key"].toStrings(),
                .inheritanceColumn = description[u"inheritance_column"].toString(),
                .recordsTimestamps = description[u"record_timestamps"].isTruthy(),
                .encrypted = description[u"encrypted"].toStrings(),
                .database = description[u"database"].toString()};
    for (const auto& [attribute, values] : description[u"enums"].entries())
        model.enums.insert(attribute.toString(), values);
    for (const auto& [name, link] : description[u"associations"].entries())
        model.associations.append(readAssociation(name.toString(), link));
    return model;
}

QString classNameOf(const QString& plural, const Inflector& inflector)
{
    return inflector.camelize(inflector.singularize(QString(plural).replace(u'.', u'/')));
}

Models inferModels(const Schema& schema, const Inflector& inflector)
{
    Models models;
    QList<std::pair<QString, Association>> lists;
    for (const Table& table : schema.tables) {
        const Model model{.name = classNameOf(table.name, inflector),
                          .table = table.name,
                          .associations = inferLinks(table, schema, inflector)};
        models.insert(model.name, model);
        for (int side = 0; side < 2 && isJoinTable(table, model.associations); ++side) {
            const Association& owner = model.associations[side];
            const Association& other = model.associations[1 - side];
            lists.append({owner.target,
                          {.kind = Association::Kind::List,
                           .name = inflector.pluralize(other.name),
                           .target = other.target,
                           .foreignKey = other.foreignKey,
                           .joinTable = table.name,
                           .ownerKey = owner.foreignKey[0]}});
        }
    }
    for (const auto& [owner, list] : std::as_const(lists)) {
        Model& model = models[owner];
        if (!model.association(list.name) && !schema.table(model.table)->column(list.name))
            model.associations.append(list);
    }
    return models;
}

} // namespace fixtura
