#pragma once

#include "core/base/value.h"

#include <QMap>

#include <optional>

namespace fixtura
{

/// The kinds of column that Rails casts differently.
enum class ColumnType : quint8 {
    Other,
    Text,
    Integer,
    Float,
    Decimal,
    Boolean,
    Date,
    Time,
    DateTime,
    Binary,
    Json,
    Uuid,
    Hstore,
    Interval,
    Point
};

struct Column {
    QString name;
    ColumnType type = ColumnType::Other;
    /// As declared, such as "varchar(20)".
    QString sqlType;
    bool isNullable = true;
    bool isArray = false;
    /// The database numbers the rows that give no value.
    bool isAutoIncrement = false;
    int precision = -1;
    int scale = -1;
    /// A literal default, or else the SQL that computes one.
    Value defaultValue;
    QString defaultExpression;
    /// The SQL of a generated column, which takes no values.
    QString generatedAs;
    /// The values of a database's own enum type.
    QStringList allowedValues;
    /// What only matters where the table is to be made.
    QString collation;
    int limit = -1;
    bool isStored = true;
    /// SQLite's number for a row, which the table does not declare.
    bool isRowId = false;
    /// PostgreSQL's timestamptz, which holds an instant.
    bool hasTimeZone = false;
    /// For a column of a view, its name in the table behind that.
    QString nameInBaseTable;

    /// Sets the type and its sizes from a declaration in any engine's SQL.
    void declare(const QString& declaration);
    /// Sets the default from SQL, such as 'up'::character varying.
    void declareDefault(const QString& sql);

    [[nodiscard]] bool isNumeric() const
    {
        return type == ColumnType::Integer || type == ColumnType::Float || type == ColumnType::Decimal;
    }
    /// The type's name in lower case, without schema, sizes or further words.
    [[nodiscard]] QString typeName() const;
    /// A column of the kind that holds the bounds of this range. Nothing if it is no range.
    [[nodiscard]] std::optional<Column> rangeBound() const;
    [[nodiscard]] bool isGenerated() const { return !generatedAs.isEmpty(); }
    [[nodiscard]] bool isFilledByDatabase() const
    {
        return isAutoIncrement || isGenerated() || !defaultExpression.isEmpty();
    }
    [[nodiscard]] bool isRequired() const { return !isNullable && defaultValue.isNull() && !isFilledByDatabase(); }
};

struct Index {
    QString name;
    /// Empty for an index on an expression.
    QStringList columns;
    bool isUnique = false;
    QString condition;
    QString expression;
    QStringList descendingColumns;
    bool nullsAreDistinct = true;
};

struct ForeignKey {
    enum class OnDelete : quint8 { Refuse, Cascade, Nullify };

    QString name;
    QStringList columns;
    QString targetTable;
    /// Empty for the target's primary key.
    QStringList targetColumns;
    OnDelete onDelete = OnDelete::Refuse;
    /// PostgreSQL's NOT VALID: rows from before the key may point at nothing.
    bool sparesOldRows = false;
    /// Those of its columns that Nullify leaves as they are.
    QStringList keptColumns;
    /// SQL for what else it declares, such as "ON UPDATE CASCADE".
    QStringList otherClauses;

    /// From SQL's "CASCADE" and "SET NULL", or Rails' "cascade" and "nullify".
    [[nodiscard]] static OnDelete actionNamed(const QString& name);
};

struct CheckConstraint {
    QString name;
    QString expression;
};

struct Table {
    QString name;
    QList<Column> columns;
    QStringList primaryKey;
    QList<Index> indexes;
    QList<ForeignKey> foreignKeys;
    QList<CheckConstraint> checks;
    /// "fts5(body)" for a virtual table of SQLite.
    QString virtualModule;
    /// The name in SQL, with its schema, where a catalog has told it.
    QString qualifiedName;
    /// False for MyISAM.
    bool canRollBack = true;
    /// The tables of PostgreSQL that inherit from it. Their rows show in it, and are deleted with its own.
    QStringList childTables;
    /// The table of which it is a partition.
    QString partitionOf;
    /// The ordinary tables that hold what a virtual one shows.
    QStringList shadowTables;
    /// SQLite numbers its rows, and no column shows the number.
    bool hasHiddenRowId = false;
    /// A new row may push an old one out, by SQLite's ON CONFLICT REPLACE.
    bool replacesOnConflict = false;
    /// SQLite keeps its last id in sqlite_sequence, for it has AUTOINCREMENT.
    bool hasSequenceRow = false;
    /// With SQLite's triggers or conflict clauses, a statement that fails may still have stored rows.
    bool mayFailHalfway = false;
    /// PostgreSQL's policies decide which of its rows this role sees.
    bool hasRowSecurity = false;
    /// The name in its database, where it goes by another because the app has two tables of that name.
    QString ownName;
    /// For a view, the table whose rows it shows.
    QString baseTable;

    [[nodiscard]] const Column* column(QStringView columnName) const;
    [[nodiscard]] Column* column(QStringView columnName);
    /// Null unless the primary key is one column.
    [[nodiscard]] const Column* singleKeyColumn() const;
    [[nodiscard]] QStringList columnNames() const;
    /// Those that take values: all but the generated ones.
    [[nodiscard]] QStringList storedColumnNames() const;
};

/// The other spellings by which an engine finds a table.
struct TableNaming {
    bool ignoresCase = false;
    /// A longer name is cut to this many bytes. Zero if none is.
    qsizetype mostBytes = 0;
    /// What may stand before any name, such as "main.".
    QString qualifier = u"public."_s;
};

/// The tables of an app, from its schema file or from a database's catalog.
struct Schema {
    QMap<QString, Table> tables;
    /// Where it was read from, for messages. Empty if the project has no schema.
    QString origin;
    /// The migration that the schema file is at.
    QString version;
    TableNaming naming;
    /// The migrations that the schema file lists, as it may since Rails 8.2.
    QStringList migrations;
    /// The views that show all rows of one table, and so can be loaded. table() finds them too.
    QMap<QString, Table> views;

    [[nodiscard]] bool isKnown() const { return !origin.isEmpty(); }
    /// By any name that the engine would take for it.
    [[nodiscard]] const Table* table(const QString& name) const;
    [[nodiscard]] QStringList targetColumnsOf(const ForeignKey& key) const;
};

/// What one of an app's databases holds, by its schema file or its catalog.
struct DatabaseSchema {
    /// Its entry in database.yml; empty for the primary one.
    QString database;
    /// The models that reach it by a connection of their own.
    QStringList models;
    Schema schema;
    /// The text of its schema file, if it has one.
    QString fileText;
    /// Empty for a catalog.
    QStringList files;
    /// What database.yml says of its migrations.
    QStringList migrationFolders;
    bool usesMetadataTable = true;
};

using DatabaseSchemas = QList<DatabaseSchema>;

/// Tables of PostgreSQL's default schema go by their bare names.
[[nodiscard]] QString withoutDefaultSchema(const QString& table);

/// The columns that Rails fills with the time of the load.
[[nodiscard]] bool isTimestampColumn(QStringView name);

} // namespace fixtura
