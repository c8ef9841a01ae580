#include "core/schema/models.h"

#include "core/base/ranges.h"

#include <algorithm>

namespace fixtura
{

const Association* Model::association(QStringView associationName) const
{
    return findItem(associations, associationName, &Association::name);
}

const Association* Model::inferredAssociation(QStringView associationName) const
{
    return findItem(inferredAssociations, associationName, &Association::name);
}

bool Model::seesColumn(const QString& column) const
{
    if (onlyColumns.isEmpty())
        return !ignoredColumns.contains(column);
    return onlyColumns.contains(column);
}

bool Model::fillsTimestamp(const QString& column) const
{
    if (!seesColumn(column))
        return false;
    if (timestamps.isEmpty())
        return isTimestampColumn(column);
    return timestamps.contains(column);
}

LossPtr Model::lossBehind(const QString& associationName) const
{
    LossPtr likeliest;
    for (const LossPtr& loss : losses) {
        if (loss->declares(Declaration::Kind::Association, associationName))
            return loss;
        const bool mayDeclareAny = loss->isOpaque || loss->declares(Declaration::Kind::Association, {});
        if (mayDeclareAny && (!likeliest || loss->words.contains(associationName)))
            likeliest = loss;
    }
    return likeliest;
}

Association readAssociation(const QString& name, const Value& description)
{
    Association link{.name = name,
                     .target = description[u"class_name"].toString(),
                     .foreignKey = description[u"foreign_key"].toStrings(),
                     .targetKey = description[u"primary_key"].toStrings(),
                     .typeColumn = description[u"foreign_type"].toString(),
                     .joinTable = withoutDefaultSchema(description[u"join_table"].toString()),
                     .ownerKey = description[u"owner_key"].toStrings(),
                     .counterColumn = description[u"counter_column"].toString()};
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
                .ciphertextColumns = description[u"ciphertext_columns"].toStrings(),
                .database = description[u"database"].toString(),
                .connection = description[u"connection"],
                .typeName = description[u"type_name"].toString(),
                .timestamps = description[u"timestamps"].toStrings(),
                .ignoredColumns = description[u"ignored_columns"].toStrings(),
                .onlyColumns = description[u"only_columns"].toStrings(),
                .polymorphicName = description[u"polymorphic_name"].toString(),
                .jsonColumns = description[u"json_columns"].toStrings(),
                .jsonAttributes = description[u"json_attributes"].toStrings(),
                .yamlColumns = description[u"yaml_columns"].toStrings(),
                .bcryptColumns = description[u"bcrypt_columns"].toStrings(),
                .normalizedColumns = description[u"normalized"].toStrings(),
                .plainTextColumns = description[u"plain_text_columns"].toStrings(),
                .missingSuperclass = description[u"missing_superclass"].toString()};
    for (const auto& [key, type] : description[u"key_types"].entries())
        model.keyTypes.insert(key.toString(), type.toString());
    for (const auto& [name, as] : description[u"ownerships"].entries())
        model.ownerships.append({name.toString(), as.toString()});
    for (const Value& key : description[u"keys_in_other_models"].items())
        model.keysInOtherModels.append({key.items().front().toString(), key.items().back().toString()});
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

} // namespace fixtura
