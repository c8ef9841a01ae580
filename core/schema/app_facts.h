#pragma once

#include "core/schema/models.h"
#include "core/source/finding.h"

#include <QTimeZone>

namespace fixtura
{

/// All that is known of an app apart from its fixtures.
struct AppFacts {
    Schema schema;
    Models models;
    /// The project has no models, so these were made up from the schema.
    bool modelsAreInferred = false;
    /// The app's own Rails told these facts, and not the sandbox.
    bool isFromApp = false;
    /// The app changes how labels become ids, and the sandbox cannot tell how.
    bool hasUnknownIds = false;
    /// Classes whose files exist but could not be evaluated, with the reason.
    QHash<QString, QString> unreadableModels;
    Inflector inflector;

    /// Sets' models from set_fixture_class, and from .fixtura.yml.
    QHash<QString, QString> fixtureClasses;
    QHash<QString, QString> configuredClasses;
    /// Folders from fixture_paths, relative to the root.
    QStringList fixturePaths;
    bool pluralizesTableNames = true;
    QString tableNamePrefix;
    QString tableNameSuffix;
    /// Valid where default_timezone is :local, so that the database holds times of this zone and not UTC.
    QTimeZone storageZone;
    /// The time of the load.
    Timestamp now;
    Findings findings;

    [[nodiscard]] const Model* model(const QString& name) const;
    /// The model that Rails gives a set by its name alone.
    [[nodiscard]] const Model* conventionalModel(const QString& set) const;
    [[nodiscard]] QString conventionalClassName(const QString& set) const;
    /// The table of a set that has no model.
    [[nodiscard]] QString conventionalTable(const QString& set) const;
    [[nodiscard]] QStringList primaryKeyOf(const Model& model) const;
};

} // namespace fixtura
