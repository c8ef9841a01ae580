#pragma once

#include "core/base/inflector.h"
#include "core/schema/loss.h"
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
    /// The join table's columns for the record that holds the list.
    QStringList ownerKey;
    /// The schema suggests it, in the place of code that was lost.
    bool isInferred = false;
    /// The target's column that counts the records with this link.
    QString counterColumn;

    bool operator==(const Association&) const = default;
};

/// A has_many or has_one. Fixtures cannot fill it, since its key is in the other table.
struct Ownership {
    QString name;
    /// The polymorphic link that it goes by, if any.
    QString as;

    bool operator==(const Ownership&) const = default;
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
    /// Lost code that has Rails encrypt further attributes, whose names it computes.
    LossPtr lostEncryption;
    /// Those that the model encrypts, whether or not Rails does so for fixtures.
    QStringList ciphertextColumns;
    /// Its entry in database.yml; empty for the primary one.
    QString database;
    /// What it gave to establish_connection: an entry's name, a URL, or settings. It may hold a password.
    Value connection;
    /// How a `type` column names it, if not by its full name.
    QString typeName;
    /// Empty for Rails' usual four.
    QStringList timestamps;
    QStringList ignoredColumns;
    QStringList onlyColumns;
    /// For the keys whose attribute has a type that is not the column's, its name.
    QHash<QString, QString> keyTypes;

    /// What a polymorphic link has to say for the model's own associations to find it.
    QString polymorphicName;
    QList<Ownership> ownerships;
    /// The class and the column of each has_many or has_one that has a `foreign_key:` option.
    QList<std::pair<QString, QString>> keysInOtherModels;
    /// The columns that it serializes with the JSON coder, and those that it gives the type :json.
    QStringList jsonColumns;
    QStringList jsonAttributes;
    /// Those that it serializes as YAML, with no more classes than the whole app permits.
    QStringList yamlColumns;
    /// Those in which it expects the hash of a password.
    QStringList bcryptColumns;
    /// Those that `normalizes` names.
    QStringList normalizedColumns;
    /// The encrypted attributes that may hold plain text all the same.
    QStringList plainTextColumns;

    /// What the sandbox could not run of the class and its ancestors, and of the modules around it.
    QList<LossPtr> losses;
    QList<LossPtr> namespaceLosses;
    /// The name of a superclass that the sandbox does not have, so that this is only perhaps a model.
    QString missingSuperclass;
    /// They count only where a record uses them.
    QList<Association> inferredAssociations;
    Certainty tableCertainty = Certainty::Known;
    /// Why the table is not known.
    LossPtr tableDoubt;

    /// Whether Rails sees the column through this model.
    [[nodiscard]] bool seesColumn(const QString& column) const;
    [[nodiscard]] bool fillsTimestamp(const QString& column) const;
    /// The lost code that most likely declares the association; null if none could.
    [[nodiscard]] LossPtr lossBehind(const QString& associationName) const;
    [[nodiscard]] const Association* inferredAssociation(QStringView associationName) const;
    [[nodiscard]] const Association* association(QStringView associationName) const;
    bool operator==(const Model&) const = default;
};

using Models = QMap<QString, Model>;

[[nodiscard]] Model readModel(const Value& description);
[[nodiscard]] Association readAssociation(const QString& name, const Value& description);

/// The name of the class that Rails looks for first, for a set or a table.
[[nodiscard]] QString classNameOf(const QString& plural, const Inflector& inflector);

} // namespace fixtura
