#pragma once

#include "core/project/settings.h"

namespace fixtura
{

struct AppFacts;

/// The root of the project that a file or folder belongs to: the app above it, or else the folder itself.
Result<QString> findProjectRoot(const QString& path);

[[nodiscard]] bool hasSchemaFile(const QString& root);

/// Where an app keeps what is not a fixture. All paths are relative to the root.
struct AppLayout {
    [[nodiscard]] static AppLayout find(const QString& root, const Settings& settings);

    QStringList schemaFiles;
    QStringList settingFiles;
    QStringList inflectionFiles;
    QStringList engineFiles;
    QStringList helperFiles;
    /// Each Ruby file with its path below its autoload root.
    QList<std::pair<QString, QString>> autoloadFiles;
    /// The paths below their autoload root of the files that may hold models.
    QList<std::pair<QString, QString>> modelFiles;

    bool operator==(const AppLayout&) const = default;
};

[[nodiscard]] QStringList findFixtureFolders(const QString& root, const Settings& settings, const AppLayout& layout,
                                             const AppFacts& app);

/// Of a path from the root, the part below the fixture folder.
[[nodiscard]] QString pathInFolder(const QString& path, const QString& folder);

/// Whether a file below a fixture folder may hold fixtures, by its path alone.
[[nodiscard]] bool isFixtureCandidate(const QString& inFolder, const Settings& settings);

/// The files of each set, in the order in which Rails reads them. Takes each path with its folder.
[[nodiscard]] QMap<QString, QStringList> groupIntoSets(const QMap<QString, QString>& foldersByPath,
                                                       const AppFacts& app);

} // namespace fixtura
