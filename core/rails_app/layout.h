#pragma once

#include "core/settings/settings.h"

namespace fixtura
{

struct AppFacts;

/// The root of the project that a file or folder belongs to: the app above it, or else the folder itself.
Result<QString> findProjectRoot(const QString& path);

/// The nearest folder at or above this one that has fixtures or a .fixtura.yml. Empty if there is none.
[[nodiscard]] QString findAppAbove(const QString& folder);

/// The outermost such folders in the two levels below this one, relative to it.
[[nodiscard]] QStringList findAppsBelow(const QString& folder);

/// The project that a person means by a path. Unlike for findProjectRoot(), any folder inside an app stands for the
/// app, unless it has a schema or fixtures of its own, as db/seeds may.
Result<QString> findMeantProject(const QString& path);

/// Whether it has one of a usual name, or one that .fixtura.yml names.
[[nodiscard]] bool hasSchemaFile(const QString& root);

/// Where an app keeps what is not a fixture. All paths are relative to the root.
struct AppLayout {
    [[nodiscard]] static AppLayout find(const QString& root, const Settings& settings,
                                        const QString& environment = u"test"_s);

    /// The files that decide what is known of the app, whether they exist or not. The sandbox may read others too.
    [[nodiscard]] QStringList inputs(const Settings& settings) const;

    /// A Ruby file's path, and its path below its autoload root.
    using SourcePath = std::pair<QString, QString>;

    /// Those with the usual names. The app's configuration chooses among them.
    QStringList rubySchemaFiles;
    QStringList sqlSchemaFiles;
    /// The folder that holds config/database.yml, with a final slash: that of an engine's dummy app, or else empty.
    QString databaseBase;
    /// Gemfile.lock, Gemfile and gemspecs.
    QStringList bundleFiles;
    /// The main file and the class of each engine and plugin.
    QStringList engineFiles;
    QStringList configurationFiles;
    QStringList initializers;
    QStringList helperFiles;
    /// Where `require` looks.
    QStringList loadPath;
    /// Those of the app's engines, which are loaded with its own, and those of its plugins, which are not.
    QStringList engineFixtureFolders;
    QStringList pluginFixtureFolders;
    QList<SourcePath> autoloadFiles;
    /// The files of the models' folders.
    QList<SourcePath> modelFiles;

    bool operator==(const AppLayout&) const = default;
};

[[nodiscard]] QStringList findFixtureFolders(const QString& root, const Settings& settings, const AppLayout& layout,
                                             const AppFacts& app);

/// Of a path from the root, the part below the fixture folder.
[[nodiscard]] QString pathInFolder(const QString& path, const QString& folder);

/// Whether a file below a fixture folder may hold fixtures, by its path alone.
[[nodiscard]] bool isFixtureCandidate(const QString& path, const QString& folder, const Settings& settings);

struct SetFiles {
    /// The files of each set, in the order in which Rails reads them.
    QMap<QString, QStringList> bySet;
    /// YAML files that are taken for other data, although they lie where sets do.
    QStringList leftOut;
};

/// Takes each path with its folder, and a function that tells whether the file at a path has a `model_class`.
[[nodiscard]] SetFiles groupIntoSets(const QMap<QString, QString>& foldersByPath, const AppFacts& app,
                                     const std::function<bool(const QString&)>& namesModel);

/// The fixtures, and the files of the app that may bear on their rows, as far as the layout tells.
[[nodiscard]] QStringList filesOfApp(const QString& root);

} // namespace fixtura
