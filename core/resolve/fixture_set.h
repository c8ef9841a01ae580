#pragma once

#include "core/formats/fixture_file.h"
#include "core/schema/app_facts.h"

#include <QSet>

#include <list>
#include <mutex>

namespace fixtura
{

/// How a cell got its value.
enum class Origin : quint8 {
    /// The record does not give it, so the database's default applies.
    Absent,
    Typed,
    Merged,
    Erb,
    GeneratedId,
    Timestamp,
    /// From a label.
    Reference,
    /// Its ERB failed, or it could not be encrypted.
    Unknown,
};

struct Cell {
    /// Cast to its column. For an absent cell, the column's default if that is a literal.
    Value value;
    /// The field of the row's file that it came from, or -1.
    int field = -1;
    Origin origin = Origin::Absent;
    Certainty certainty = Certainty::Known;
};

/// A value that lost code may have changed.
struct Doubt {
    int row = 0;
    int field = -1;
    LossPtr loss;
};

struct Row {
    int file = 0;
    int record = 0;
    /// The record's own class, which single-table inheritance can make a subclass of the set's.
    const Model* model = nullptr;
};

/// Where a kind of link leads.
struct LinkTarget {
    const Association* association = nullptr;
    /// The class as it was named, and what is known of it.
    QString className;
    const Model* model = nullptr;
    QString table;
    /// Empty for the table's primary key.
    QStringList columns;
    /// A foreign key in the database stands behind it.
    bool isEnforced = false;
};

/// One reference from a record to another: a label, an item of an inline list, or a number in a key column.
struct Link {
    enum class Fault : quint8 { None, NotText, CustomKey, OverridesColumn, CompositeList };

    int row = 0;
    int field = -1;
    /// The first of its key columns; -1 for an item of a list.
    int column = -1;
    int target = 0;
    Fault fault = Fault::None;
    bool isByLabel = false;
    QString label;
    /// A list for a composite key.
    Value key;
};

enum class ModelSource : quint8 { None, SetName, ModelClass, SetFixtureClass, Settings, Inferred };

class FixtureSet;
using SetPtr = std::shared_ptr<const FixtureSet>;

/// The rows that one set gives one table, each value with its origin. Immutable once it is resolved.
class FixtureSet
{
public:
    [[nodiscard]] int rowCount() const { return int(rows.size()); }
    [[nodiscard]] int columnCount() const { return int(columns.size()); }
    [[nodiscard]] const Row& row(int index) const { return rows[size_t(index)]; }
    [[nodiscard]] const Cell& cell(int rowIndex, int column) const
    {
        return cells[size_t(rowIndex) * size_t(columnCount()) + size_t(column)];
    }
    [[nodiscard]] const FixtureFile& fileOf(int rowIndex) const { return *files[row(rowIndex).file]; }
    [[nodiscard]] const Record& recordOf(int rowIndex) const
    {
        return fileOf(rowIndex).records[size_t(row(rowIndex).record)];
    }
    [[nodiscard]] const QString& labelOf(int rowIndex) const { return recordOf(rowIndex).label; }
    /// Null for -1.
    [[nodiscard]] const Field* fieldAt(int rowIndex, int field) const
    {
        if (field < 0)
            return nullptr;
        return &fileOf(rowIndex).fields[size_t(field)];
    }
    [[nodiscard]] QString keyOf(int rowIndex, int field) const
    {
        if (field < 0)
            return {};
        return fileOf(rowIndex).keys[fieldAt(rowIndex, field)->key];
    }
    /// The enum that the row's model has for the column, as a map from names to stored values. NULL if it has none.
    [[nodiscard]] Value enumValuesOf(int rowIndex, const QString& column) const;
    /// The field's value in the source, or else the record's label.
    [[nodiscard]] Span spanOf(int rowIndex, int field) const;
    [[nodiscard]] int columnIndex(QStringView column) const;
    [[nodiscard]] QList<int> columnIndexes(const QStringList& names) const;
    /// The primary key's column; -1 if the key has none or several.
    [[nodiscard]] int singleKeyIndex() const;
    [[nodiscard]] std::span<const Link> linksOf(int rowIndex) const;
    [[nodiscard]] const LinkTarget& targetOf(const Link& link) const { return targets[link.target]; }

    /// These give -1 where there is no such row.
    [[nodiscard]] int findLabel(const QString& label) const { return rowsByLabel.value(label, -1); }
    [[nodiscard]] int findKey(const Value& key, const QStringList& keyColumns = {}) const;
    /// Whether findKey() tells all rows apart.
    [[nodiscard]] bool hasDistinctKeys(const QStringList& keyColumns) const;
    /// The row's values in these columns as one value, NULL if any of them is. Digits in text count as a number.
    [[nodiscard]] Value keyIn(int rowIndex, const QList<int>& keyColumns) const;

    [[nodiscard]] Value primaryKeyOf(int rowIndex) const { return keyIn(rowIndex, columnIndexes(primaryKey)); }
    /// Whether the row's primary key, or a part of it, comes from its label.
    [[nodiscard]] bool hasGeneratedId(int rowIndex) const;

    /// Some of the set's records are not known, so that a missing label proves nothing.
    [[nodiscard]] bool isIncomplete() const;
    /// The rows are those of an earlier text, since the present one cannot be read.
    [[nodiscard]] bool isStale() const { return !brokenFiles.isEmpty(); }
    /// Fails if the set is stale, for what would change its files.
    Result<> requireReadable() const;
    /// Those that can be read, and then those that cannot.
    [[nodiscard]] QList<FilePtr> allFiles() const { return files + brokenFiles; }
    /// A copy for loading, without these rows and the join rows that they imply.
    [[nodiscard]] std::shared_ptr<FixtureSet> without(const QSet<int>& leftOut) const;
    /// For a set that fills a view, a copy for loading that fills the table behind it. Otherwise null.
    [[nodiscard]] SetPtr behindView() const;
    /// What the table is called in its own database.
    [[nodiscard]] QString tableInDatabase() const
    {
        if (table && !table->ownName.isEmpty())
            return table->ownName;
        return tableName;
    }
    /// For join rows, the set whose lists imply them.
    [[nodiscard]] QString ownerName() const { return isJoin ? name.section(u'.', 0, -2) : name; }
    /// What a table of the rows calls the labels, so that they are not taken for a column.
    [[nodiscard]] QString titleOfLabels() const { return columnIndex(u"label") < 0 ? u"label"_s : u"_label"_s; }

    QString name;
    std::shared_ptr<const AppFacts> app;
    QList<FilePtr> files;
    QList<FilePtr> brokenFiles;

    const Model* model = nullptr;
    ModelSource modelSource = ModelSource::None;
    /// The class that was asked for, even if there is none of that name.
    QString wantedClass;
    QString tableName;
    /// Null if the schema lacks it. The columns are then made up from the records' keys.
    const Table* table = nullptr;
    QList<Column> columns;
    QStringList primaryKey;

    std::vector<Row> rows;
    std::vector<Cell> cells;
    QHash<QString, int> rowsByLabel;
    /// By row.
    std::vector<Link> links;
    QList<LinkTarget> targets;
    /// Fields that are neither a column nor an association, as (row, field).
    QList<std::pair<int, int>> strayFields;
    QList<Doubt> doubts;
    /// The values that could not be encrypted, and whose cells are NULL.
    QList<Doubt> unencrypted;
    /// The types of records that name no known model.
    QSet<QString> unknownTypes;
    /// Records that a later one of the same label replaced, each with that later one.
    QList<std::pair<Row, Row>> replacedRecords;

    /// The join rows that the set's inline lists imply. Each such row shares its record with the list's owner.
    QList<SetPtr> joins;
    bool isJoin = false;

private:
    /// Made on first use, and never changed afterwards.
    [[nodiscard]] const QHash<Value, int>& rowsByKey(const QStringList& names) const;

    mutable std::mutex m_indexGuard;
    mutable std::list<std::pair<QStringList, QHash<Value, int>>> m_keyIndexes;
};

/// Why the set has its model and table, in a sentence.
[[nodiscard]] QString explainModel(const FixtureSet& set);

/// Where a cell's value comes from, and how far it can be trusted, in a few words.
[[nodiscard]] QString explainOrigin(const FixtureSet& set, int row, int column);

/// A key as FixtureSet::keyIn() gives it, from the values of its columns.
[[nodiscard]] Value makeKey(Value::List parts);

} // namespace fixtura
