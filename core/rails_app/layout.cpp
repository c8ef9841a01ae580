#include "core/rails_app/layout.h"

#include "core/formats/fixture_file.h"
#include "core/rails_app/bundle.h"
#include "core/rails_app/database_entries.h"
#include "core/schema/app_facts.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

const QStringList& usualFixtureFolders()
{
    static const QStringList folders = {u"test/fixtures"_s, u"spec/fixtures"_s};
    return folders;
}

QStringList expandAll(const QString& root, const QStringList& bases, const QStringList& patterns)
{
    QStringList paths;
    for (const QString& base : bases) {
        for (const QString& pattern : patterns)
            paths += expandPattern(root, base + pattern);
    }
    return paths;
}

/// Of the folders that match, those that hold code or a schema, each with a final slash.
QStringList findParts(const QString& root, const QStringList& patterns)
{
    QStringList parts;
    for (const QString& app : expandAll(root, patterns, {u"app"_s, u"db"_s, u"init.rb"_s}))
        parts.append(app.left(app.lastIndexOf(u'/') + 1));
    parts.removeDuplicates();
    return parts;
}

/// The app itself (empty), and its engines, packs and dummy apps.
QStringList findBases(const QString& root)
{
    return QStringList{QString()} +
           findParts(root, {u"test/dummy/"_s, u"spec/dummy/"_s, u"engines/*/"_s, u"packs/*/"_s, u"components/*/"_s});
}

QStringList findPlugins(const QString& root)
{
    return findParts(root, {u"plugins/*/"_s, u"modules/*/"_s, u"gems/*/"_s, u"vendor/plugins/*/"_s,
                            u"vendor/engines/*/"_s, u"vendor/gems/*/"_s, u"vendor/extensions/*/"_s});
}

/// A gem's main file comes before its engine, which relies on it.
QStringList findEngineFiles(const QString& root, const QString& base)
{
    QStringList engines = expandAll(root, {base}, {u"lib/*/engine.rb"_s, u"lib/*/*/engine.rb"_s, u"lib/*/plugin.rb"_s});
    QStringList mainFiles;
    for (const QString& engine : std::as_const(engines))
        mainFiles += expandPattern(root, engine.section(u'/', 0, -2) + u".rb"_s);
    return mainFiles + engines;
}

void findSchemaFiles(const QString& root, const QStringList& bases, AppLayout& layout)
{
    for (const QString& base : bases) {
        layout.rubySchemaFiles = expandAll(root, {base}, {u"db/schema.rb"_s, u"db/*_schema.rb"_s, u"schema.rb"_s});
        layout.rubySchemaFiles.removeIf([](const QString& path) { return path.endsWith(u"/data_schema.rb"); });
        layout.sqlSchemaFiles =
            expandAll(root, {base}, {u"db/structure.sql"_s, u"db/*_structure.sql"_s, u"structure.sql"_s});
        if (!layout.rubySchemaFiles.isEmpty() || !layout.sqlSchemaFiles.isEmpty())
            return;
    }
}

void addAutoloadRoot(const QString& root, const QString& folder, bool holdsModels, AppLayout& layout)
{
    for (const QString& path : filesBelow(root, folder, {u"*.rb"_s})) {
        const QString relative = path.mid(folder.size() + 1);
        // The folder of concerns is an autoload root of its own.
        if (relative.startsWith(u"concerns/")) {
            layout.autoloadFiles.append({path, relative.section(u'/', 1)});
            continue;
        }
        layout.autoloadFiles.append({path, relative});
        if (holdsModels)
            layout.modelFiles.append({path, relative});
    }
}

QString withoutSuffix(const QString& path)
{
    return path.left(path.lastIndexOf(u'.'));
}

bool isProjectRoot(const QString& folder)
{
    const QStringList signs = usualFixtureFolders() + QStringList{Settings::fileName.toString()};
    return !expandAll(folder, {QString()}, signs).isEmpty();
}

} // namespace

Result<QString> findProjectRoot(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return Error{Tr::tr("There is no such file or folder."), path};
    const QString folder = info.isDir() ? info.canonicalFilePath() : QFileInfo(info.absolutePath()).canonicalFilePath();
    for (const QString& usual : usualFixtureFolders()) {
        const qsizetype at = QString(folder + u'/').lastIndexOf(u'/' + usual + u'/');
        if (at > 0 && !isProjectRoot(folder))
            return folder.left(at);
    }
    return folder;
}

QString findAppAbove(const QString& folder)
{
    for (QString above = folder; !above.isEmpty(); above = above.section(u'/', 0, -2)) {
        if (isProjectRoot(above))
            return above;
    }
    return {};
}

QStringList findAppsBelow(const QString& folder)
{
    QStringList apps;
    for (const QString& below : expandPattern(folder, u"*"_s) + expandPattern(folder, u"*/*"_s)) {
        const QString path = QDir(folder).filePath(below);
        const QString top = below.section(u'/', 0, 0);
        if (top == u"node_modules" || apps.contains(top))
            continue;
        if (QFileInfo(path).isDir() && isProjectRoot(path))
            apps.append(below);
    }
    return apps;
}

Result<QString> findMeantProject(const QString& path)
{
    auto root = findProjectRoot(path);
    FIXTURA_TRY(root);
    const QString app = findAppAbove(*root);
    if (app.isEmpty() || app == *root || hasSchemaFile(*root))
        return root;
    const QString topFolder = QDir(app).relativeFilePath(*root).section(u'/', 0, 0);
    const bool holdsSettings = topFolder == u"config" || topFolder.startsWith(u'.');
    if (holdsSettings || QDir(*root).entryList({u"*.yml"_s, u"*.csv"_s}, QDir::Files).isEmpty())
        return app;
    return root;
}

bool hasSchemaFile(const QString& root)
{
    AppLayout layout;
    findSchemaFiles(root, findBases(root), layout);
    return !(layout.rubySchemaFiles + layout.sqlSchemaFiles + Settings::read(root).schemaFiles).isEmpty();
}

AppLayout AppLayout::find(const QString& root, const Settings& settings, const QString& environment)
{
    const QStringList bases = findBases(root);
    AppLayout layout;

    findSchemaFiles(root, bases, layout);
    layout.databaseBase = expandAll(root, bases, {databaseYmlPath}).value(0).remove(databaseYmlPath);
    layout.bundleFiles = expandAll(root, {QString()}, {u"Gemfile.lock"_s, u"Gemfile"_s, u"*.gemspec"_s});
    layout.configurationFiles =
        expandAll(root, bases, {u"config/application.rb"_s, u"config/environments/%1.rb"_s.arg(environment)});
    layout.helperFiles = expandAll(root, {QString()}, {u"test/test_helper.rb"_s, u"spec/rails_helper.rb"_s});
    if (layout.helperFiles.isEmpty())
        layout.helperFiles = expandPattern(root, u"spec/spec_helper.rb"_s);

    const QStringList plugins = findPlugins(root);
    const QStringList parts = bases + plugins;
    for (const QString& part : parts) {
        const QStringList engineFiles = findEngineFiles(root, part);
        const QStringList fixtures = expandPattern(root, part + usualFixtureFolders()[0]);
        layout.engineFiles += engineFiles;
        if (plugins.contains(part))
            layout.pluginFixtureFolders += fixtures;
        else if (!engineFiles.isEmpty())
            layout.engineFixtureFolders += fixtures;
        for (const QString& folder : expandPattern(root, part + u"config/initializers"_s))
            layout.initializers += filesBelow(root, folder, {u"*.rb"_s});
    }
    layout.initializers += expandAll(root, plugins, {u"init.rb"_s});
    layout.loadPath = expandAll(root, parts, {u"lib"_s}) + expandAll(root, {QString()}, {u"test"_s, u"spec"_s});

    QStringList modelFolders;
    if (settings.modelFolders.isEmpty())
        modelFolders = expandAll(root, parts, {u"app/models"_s});
    else
        modelFolders = expandAll(root, {QString()}, settings.modelFolders);
    for (const QString& folder : modelFolders)
        addAutoloadRoot(root, folder, true, layout);
    static const QStringList withoutModelCode = {u"views"_s, u"assets"_s, u"javascript"_s, u"controllers"_s,
                                                 u"components"_s};
    for (const QString& folder : expandAll(root, parts, {u"app/*"_s, u"lib"_s})) {
        if (!modelFolders.contains(folder) && !withoutModelCode.contains(folder.section(u'/', -1)))
            addAutoloadRoot(root, folder, false, layout);
    }
    return layout;
}

QStringList AppLayout::inputs(const Settings& settings) const
{
    QStringList paths{Settings::fileName.toString(), databaseBase + databaseYmlPath};
    paths += rubySchemaFiles + sqlSchemaFiles + settings.schemaFiles;
    paths += bundleFiles + Bundle::rubyVersionFiles();
    paths += configurationFiles + initializers + helperFiles;
    for (const auto& [path, relative] : modelFiles)
        paths.append(path);
    return paths;
}

QStringList findFixtureFolders(const QString& root, const Settings& settings, const AppLayout& layout,
                               const AppFacts& app)
{
    if (!settings.fixtureFolders.isEmpty())
        return expandAll(root, {QString()}, settings.fixtureFolders);
    QStringList folders =
        expandAll(root, {QString()}, usualFixtureFolders()).mid(0, 1) + expandAll(root, {QString()}, app.fixturePaths);
    folders += layout.engineFixtureFolders;
    folders.removeDuplicates();
    const bool isApp =
        !expandAll(root, {QString()}, {u"config/application.rb"_s, u"Gemfile"_s, u"app/models"_s}).isEmpty();
    if (!folders.isEmpty())
        return folders;
    if (isApp)
        return {usualFixtureFolders()[0]};
    if (QDir(root).exists(u"fixtures"_s))
        return {u"fixtures"_s};
    return {u"."_s};
}

QString pathInFolder(const QString& path, const QString& folder)
{
    if (folder == u".")
        return path;
    return path.mid(folder.size() + 1);
}

bool isFixtureCandidate(const QString& path, const QString& folder, const Settings& settings)
{
    QStringList otherFolders = {u"files"_s, u"node_modules"_s, u"vcr_cassettes"_s};
    // Where the fixtures lie in the project's root, its other folders lie among them.
    if (folder == u".")
        otherFolders << u"config"_s << u"db"_s;
    const QString inFolder = pathInFolder(path, folder);
    const QString name = inFolder.section(u'/', -1);
    const bool isNested = name != inFolder;
    if (isNested && otherFolders.contains(inFolder.section(u'/', 0, 0)))
        return false;
    const auto holdsFile = [&](const QString& ignored) { return inFolder.startsWith(ignored + u'/'); };
    if (QDir::match(settings.ignored, inFolder) || std::ranges::any_of(settings.ignored, holdsFile))
        return false;
    if (formatOfPath(name) != Format::SingleFile)
        return true;
    // A record in a file of its own lies in the folder of its set.
    return isNested && (name.endsWith(u".txt") || !name.contains(u'.'));
}

SetFiles groupIntoSets(const QMap<QString, QString>& foldersByPath, const AppFacts& app,
                       const std::function<bool(const QString&)>& namesModel)
{
    const auto standsAlone = [&](const QString& name) {
        if (!app.modelsAreInferred && app.conventionalModel(name))
            return true;
        if (app.schema.table(app.conventionalTable(name)))
            return true;
        return app.fixtureClasses.contains(name) || app.configuredClasses.contains(name);
    };
    const auto mayHaveModel = [&](const QString& name) {
        return app.reasonToExist(app.conventionalClassName(name)) != nullptr;
    };
    QMap<QString, QString> names;
    for (auto file = foldersByPath.cbegin(); file != foldersByPath.cend(); ++file) {
        const bool isOtherFile =
            app.otherFilesFolder.startsWith(file.value() + u'/') && file.key().startsWith(app.otherFilesFolder + u'/');
        if (isOtherFile)
            continue;
        const QString inFolder = pathInFolder(file.key(), file.value());
        const bool isSingleRecord = formatOfPath(inFolder) == Format::SingleFile;
        if (isSingleRecord)
            names.insert(file.key(), inFolder.section(u'/', 0, -2));
        else
            names.insert(file.key(), withoutSuffix(inFolder));
    }
    const QSet<QString> ownNames(names.cbegin(), names.cend());

    SetFiles sets;
    for (auto file = names.cbegin(); file != names.cend(); ++file) {
        // herbs/dried.yml is a part of herbs, unless it has a model or a table of its own.
        QString name = file.value();
        QString outer = name;
        while (!standsAlone(name) && !mayHaveModel(name) && outer.contains(u'/')) {
            outer = outer.section(u'/', 0, -2);
            // With no file beside the folder, Rails takes it for a set only if that is asked for by name.
            const auto takesFile = [&] { return app.namedSets.contains(outer) || !namesModel(file.key()); };
            if (ownNames.contains(outer) || (standsAlone(outer) && takesFile()))
                name = outer;
        }
        // Tests keep sample data here too. Rails reads only .yml, and with a helper that names its sets only those.
        const bool isReadByRails = file.key().endsWith(u".yml") && (!app.namesItsSets || app.namedSets.contains(name));
        const bool canTell = app.schema.isKnown() || !app.modelsAreInferred;
        if (app.excludedSets.contains(name) && !app.configuredClasses.contains(name)) {
            sets.leftOut.append(file.key());
            continue;
        }
        if (isReadByRails || !canTell || standsAlone(name) || namesModel(file.key()))
            sets.bySet[name].append(file.key());
        else if (formatOfPath(file.key()) == Format::Yaml && !name.contains(u'/'))
            sets.leftOut.append(file.key());
    }
    return sets;
}

QStringList filesOfApp(const QString& root)
{
    const Settings settings = Settings::read(root);
    const AppLayout layout = AppLayout::find(root, settings);
    QStringList paths = layout.inputs(settings) + layout.engineFiles;
    for (const auto& [path, belowRoot] : layout.autoloadFiles)
        paths.append(path);
    for (const QString& folder : findFixtureFolders(root, settings, layout, {}))
        paths += filesBelow(root, folder);
    return paths;
}

} // namespace fixtura
