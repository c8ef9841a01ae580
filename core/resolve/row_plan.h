#pragma once

#include "core/resolve/fixture_set.h"

namespace fixtura
{

/// What one key of a file means for one model.
struct KeyPlan {
    int column = -1;
    const Association* association = nullptr;
    const Value* enumValues = nullptr;
    bool isEncrypted = false;
    /// Lost code that may have declared the column an enum.
    QList<LossPtr> suspects;
};

/// Columns that refer to another table, whether or not a label fills them.
struct KeyColumns {
    const Association* association = nullptr;
    const ForeignKey* constraint = nullptr;
    QList<int> columns;
    int typeColumn = -1;
    /// Where a column of a join table leads that has neither an association nor a constraint.
    QString listedTable;
    /// Indexes into FixtureSet::targets, by the class that a polymorphic link names.
    QHash<QString, int> targets;
};

/// Worked out once for each file and model, since it is the same for every record.
struct RowPlan {
    RowPlan(const FixtureSet& set, const Row& row);

    /// By FixtureFile::keys.
    std::vector<KeyPlan> keys;
    std::vector<KeyColumns> links;
};

[[nodiscard]] const ForeignKey* findConstraint(const Table* table, const QStringList& columns);

/// Of the key's suspects, the one that could make Rails store something else for this text or symbol; null if none.
[[nodiscard]] LossPtr findDoubt(const KeyPlan& key, const Column& column, const Value& value);

} // namespace fixtura
