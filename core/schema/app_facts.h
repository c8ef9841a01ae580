#pragma once

#include "core/base/limits.h"
#include "core/schema/casting.h"
#include "core/schema/models.h"
#include "core/schema/renamings.h"
#include "core/source/finding.h"

#include <QVersionNumber>

namespace fixtura
{

/// All that is known of an app apart from its fixtures.
struct AppFacts {
    /// The tables of all its databases.
    Schema schema;
    DatabaseSchemas databaseSchemas;
    Models models;
    /// The project has no models, so these were made up from the schema.
    bool modelsAreInferred = false;
    /// The app could not be read at all, which is one finding, and leaves nothing to check the records against.
    bool isUnread = false;
    /// The app's own Rails told these facts, and not the sandbox.
    bool isFromApp = false;
    /// The app changes how labels become ids, and the sandbox cannot tell how.
    bool hasUnknownIds = false;
    /// The app has patched `identify`, and the sandbox can run that patch.
    bool hasPatchedIds = false;
    /// The database has no UUIDs, and the app has registered a type that stores them, often as 16 bytes.
    bool hasOwnUuidType = false;
    /// The project is an engine, and the app that it needs is not in it.
    bool lacksHostApp = false;
    /// Off where the app's Rails loads a key that points at nothing.
    bool verifiesForeignKeys = true;
    /// MySQL outside its strict mode makes up a value for a required column.
    bool fillsMissingValues = false;
    /// The test helper loads sets by their names, and not all that it finds.
    bool namesItsSets = false;
    /// The test helper says `fixtures :all`. With neither of these, each test declares its own sets.
    bool loadsAllSets = false;
    bool hasTestHelper = false;
    /// The sets that the test helper names.
    QStringList namedSets;
    /// The classes that a column serialized as YAML may hold. Nothing if it may hold any, or if that is not known.
    std::optional<QStringList> permittedYamlClasses;
    /// Code that was lost may let the models read plain text in encrypted attributes.
    bool hasUnknownEncryption = false;
    /// A call of Encryption.configure that was lost, so that no key is certain.
    LossPtr lostEncryptionKeys;
    /// As in database.yml; empty if the project does not tell.
    QString adapter;
    Renamings renamings;
    bool pluralizesTableNames = true;
    /// Classes that the app has, but that could be neither evaluated nor inferred.
    QHash<QString, LossPtr> unreadableModels;
    /// What was lost where a class is changed from outside, by its name.
    QMultiHash<QString, LossPtr> lossesOutsideClasses;
    /// As Bundle::namespaces() gives them.
    QStringList gemNamespaces;
    /// Null if the project does not tell it.
    QVersionNumber railsVersion;
    Inflector inflector;

    /// Sets' models from set_fixture_class, and from .fixtura.yml.
    QHash<QString, QString> fixtureClasses;
    QHash<QString, QString> configuredClasses;
    /// Folders from fixture_paths, relative to the root.
    QStringList fixturePaths;
    QString tableNamePrefix;
    QString tableNameSuffix;
    /// The sets that the test helper takes out of fixture_table_names.
    QStringList excludedSets;
    /// Its file_fixture_path, if it sets one.
    QString otherFilesFolder;
    /// A database that is marked with one of these is treated as production.
    QStringList protectedEnvironments;
    Casting casting;
    Limits limits;
    /// What ERB and timestamps take for the present time.
    Timestamp now;
    Findings findings;

    [[nodiscard]] QStringList schemaFiles() const;
    /// Whether the name leads into a database or a schema of which the schema files tell nothing.
    [[nodiscard]] bool liesOutsideSchemaFiles(const QString& table) const;
    [[nodiscard]] const Model* model(const QString& name) const;
    /// Empty if there is no such model.
    [[nodiscard]] QString tableOfClass(const QString& className) const;
    /// False for a class that is no model, also if `table` is empty because it is not known.
    [[nodiscard]] bool isClassOfTable(const QString& className, const QString& table) const;
    /// Evidence that a class which is not among the models exists in the app; null if there is none.
    [[nodiscard]] LossPtr reasonToExist(const QString& className) const;
    /// The model that Rails gives a set by its name alone.
    [[nodiscard]] const Model* conventionalModel(const QString& set) const;
    [[nodiscard]] QString conventionalClassName(const QString& set) const;
    /// The table of a set that has no model.
    [[nodiscard]] QString conventionalTable(const QString& set) const;
    [[nodiscard]] bool fillsCompositeJoinRows() const;
    /// Whether the tests choose their sets one by one, so that two sets need never be in the database together.
    [[nodiscard]] bool testsChooseSets() const { return hasTestHelper && !loadsAllSets; }
    [[nodiscard]] bool encryptsFixtures() const;
    [[nodiscard]] bool hasListThrough(const QString& joinTable) const;
    /// The migration that the schema file is not at yet, and that makes the table or adds the column; else empty.
    [[nodiscard]] QString pendingMigrationOf(const QString& table, const QString& column = {}) const;
    [[nodiscard]] QStringList primaryKeyOf(const Model& model) const;
};

/// An app that does not tell its version is taken for one of today's Rails.
[[nodiscard]] inline bool isBeforeRails(const QVersionNumber& appVersion, const QVersionNumber& version)
{
    return !appVersion.isNull() && appVersion < version;
}

} // namespace fixtura
