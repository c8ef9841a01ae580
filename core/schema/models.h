#pragma once

#include "core/base/inflector.h"
#include "core/schema/schema.h"

namespace fixtura
{

/// A key of a record that names other records by their labels.
struct Association {
    enum class Kind : quint8 { BelongsTo, Polymorphic, List };

    Kind kind = Kind::BelongsTo;
    QString name;
    /// The class that it leads to; empty for a polymorphic link.
    QString target;
    /// The columns that get the target's key: in the record's own table, or for a list in the join table.
    QStringList foreignKey;
    /// The target's columns that those refer to, if they are not its primary key.
    QStringList targetKey;
    QString typeColumn;
    QString joinTable;
    /// The join table's column for the record that holds the list.
    QString ownerKey;

    bool operator==(const Association&) const = default;
};

/// What the fixture loader uses of an Active Record class, with all that it inherits.
struct Model {
    QString name;
    QString table;
    /// Empty for the table's own.
    QStringList primaryKey;
    QString inheritanceColumn;
    bool recordsTimestamps = true;
    /// For each attribute, a map from names to stored values.
    QHash<QString, Value> enums;
    QList<Association> associations;
    /// The attributes that Rails encrypts when it loads fixtures.
    QStringList encrypted;
    /// Its entry in database.yml; empty for the primary one.
    QString database;

    [[nodiscard]] const Association* association(QStringView associationName) const;
    bool operator==(const Model&) const = default;
};

using Models = QMap<QString, Model>;

[[nodiscard]] Model readModel(const Value& description);
[[nodiscard]] Association readAssociation(const QString& name, const Value& description);

/// For a project without models: one for each table, with the links that its names and foreign keys suggest.
[[nodiscard]] Models inferModels(const Schema& schema, const Inflector& inflector);

/// The name of the class that Rails looks for first, for a set or a table.
[[nodiscard]] QString classNameOf(const QString& plural, const Inflector& inflector);

} // namespace fixtura
