#pragma once

#include "core/base/limits.h"
#include "core/base/value.h"
#include "core/source/finding.h"

#include <QMap>

#include <optional>

namespace fixtura
{

/// What a project's .fixtura.yml says. The file comes with the project, so nothing in it can grant trust.
struct Settings {
    static constexpr int formatVersion = 1;
    static constexpr QStringView fileName = u".fixtura.yml";

    /// A missing file gives the defaults. What cannot be understood is left out and reported in `findings`.
    [[nodiscard]] static Settings read(const QString& root);

    QStringList fixtureFolders;
    QStringList modelFolders;
    QStringList schemaFiles;
    /// Wildcard patterns for files in the fixture folders that are no fixtures.
    QStringList ignored;
    QByteArray encoding;
    QHash<QString, QString> modelsOfSets;
    /// Descriptions by name, in a map by class.
    Value associations;
    /// For each name, its sets and records.
    QMap<QString, QStringList> selections;
    /// By the rule's name. A rule without a severity is off.
    QHash<QString, std::optional<Severity>> severities;
    /// Empty for the usual file.
    QString baseline;
    Limits limits;
    Findings findings;
};

} // namespace fixtura
