#pragma once

#include "core/base/value.h"

namespace fixtura
{

struct Bundle;

/// What config/database.yml says that bears on the rows and the schemas.
struct DatabaseTraits {
    [[nodiscard]] static DatabaseTraits of(const Value& databaseYml);

    /// The adapter, or failing that the one database gem of the bundle.
    [[nodiscard]] QString adapterWith(const Bundle& bundle) const;

    /// Of one database of the app.
    struct Entry {
        /// Empty for the primary one.
        QString database;
        QString name;
        /// The file in db/, where it has a name of its own.
        QString schemaDump;
        /// "ruby" or "sql"; empty if the app's general setting holds.
        QString schemaFormat;
        QStringList migrationFolders;
        bool usesMetadataTable = true;
    };

    /// An empty one if there is none for this database.
    [[nodiscard]] Entry entryOf(const QString& database) const;
    /// The database that a schema file belongs to; empty for the primary one.
    [[nodiscard]] QString databaseOfSchemaFile(const QString& path) const;

    QList<Entry> entries;
    /// These are the primary database's.
    QString adapter;
    /// PostgreSQL's schemas, in the order in which a bare name is looked for.
    QStringList searchPath;
    /// MySQL is outside its strict mode.
    bool isLax = false;
};

} // namespace fixtura
