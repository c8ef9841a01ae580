#include "core/project/layout.h"

#include "core/formats/fixture_file.h"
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

/// The app itself (empty), and its engines, packs and dummy apps, each with a final slash.
QStringList findBases(const QString& root)
{
    QStringList bases{QString()};
    for (const QString& app :
         expandAll(root, {u"test/dummy/"_s, u"spec/dummy/"_s, u"engines/*/"_s, u"packs/*/"_s, u"components/*/"_s},
                   {u"app"_s, u"db"_s}))
        bases.append(app.left(app.lastIndexOf(u'/') + 1));
    bases.removeDuplicates();
    return bases;
}

QStringList findSchemaFiles(const QString& root, const QStringList& bases)
{
    for (const QString& base : bases) {
        QStringList ruby = expandAll(root, {base}, {u"db/schema.rb"_s, u"db/*_schema.rb"_s, u"schema.rb"_s});
        QStringList sql = expandAll(root, {base}, {u"db/structure.sql"_s, u"db/*_structure.sql"_s, u"structure.sql"_s});
        ruby.removeIf([](const QString& path) { return path.endsWith(u"/data_schema.rb"); });
        // An app that moved to structure.sql often keeps its outdated schema.rb.
        const auto settings = readFile(QDir(root).filePath(base + u"config/application.rb"_s));
        const bool prefersSql = settings && QString::fromUtf8(*settings).contains(
                                                QRegularExpression(uR"((?m)^[^#\n]*schema_format\s*=\s*:sql)"_s));
        if (!sql.isEmpty() && (ruby.isEmpty() || prefersSql))
            return sql;
        if (!ruby.isEmpty())
            return ruby;
    }
    return {};
}

void addAutoloadRoot(const QString& root, const QString& folder, bool holdsModels, AppLayout& layout)
{
    for (const QString& path : filesBelow(root, folder, {u"*.rb"_s})) {
        const QString relative = path.mid(folder.size() + 1);
        const bool isConcern = relative.startsWith(u"concerns/");
        layout.autoloadFiles.append({path, isConcern ? relative.mid(9) : relative});
        if (holdsModels && !isConcern)
            layout.modelFiles.append({path, relative});
    }
}

QString withoutSuffix(const QString& path)
{
    return path.left(path.lastIndexOf(u'.'));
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
        const bool isProjectItself =
            !expandAll(folder, {QString()}, usualFixtureFolders() + QStringList{Settings::fileName.toString()})
                 .isEmpty();
        if (at > 0 && !isProjectItself)
            return folder.left(at);
    }
    return folder;
}

bool hasSchemaFile(const QString& root)
{
    return !Settings::read(root).schemaFiles.isEmpty() || !findSchemaFiles(root, findBases(root)).isEmpty();
}

AppLayout AppLayout::find(const QString& root, const Settings& settings)
{
    const QStringList bases = findBases(root);
    AppLayout layout;

    layout.schemaFiles = settings.schemaFiles.isEmpty() ? findSchemaFiles(root, bases) : settings.schemaFiles;
    layout.settingFiles = expandAll(
        root, bases, {u"config/application.rb"_s, u"config/environments/test.rb"_s, u"config/initializers/*.rb"_s});
    layout.inflectionFiles = expandAll(root, bases, {u"config/initializers/*inflect*.rb"_s});
    layout.engineFiles = expandAll(root, bases, {u"lib/*/engine.rb"_s, u"lib/*/*/engine.rb"_s});
    layout.helperFiles = expandAll(root, {QString()}, {u"test/test_helper.rb"_s, u"spec/rails_helper.rb"_s});

    const QStringList modelFolders = settings.modelFolders.isEmpty()
                                         ? expandAll(root, bases, {u"app/models"_s})
                                         : expandAll(root, {QString()}, settings.modelFolders);
    for (const QString& folder : modelFolders)
        addAutoloadRoot(root, folder, true, layout);
    static const QStringList withoutModelCode = {u"views"_s, u"assets"_s, u"javascript"_s, u"controllers"_s,
                                                 u"components"_s};
    for (const QString& folder : expandAll(root, bases, {u"app/*"_s, u"lib"_s})) {
        if (!modelFolders.contains(folder) && !withoutModelCode.contains(folder.section(u'/', -1)))
            addAutoloadRoot(root, folder, false, layout);
    }
    return layout;
}

QStringList findFixtureFolders(const QString& root, const Settings& settings, const AppLayout& layout,
                               const AppFacts& app)
{
    if (!settings.fixtureFolders.isEmpty())
        return expandAll(root, {QString()}, settings.fixtureFolders);
    QStringList folders =
        expandAll(root, {QString()}, usualFixtureFolders()).mid(0, 1) + expandAll(root, {QString()}, app.fixturePaths);
    for (const QString& engine : layout.engineFiles)
        folders += expandPattern(root, engine.left(engine.lastIndexOf(u"lib/"_s)) + usualFixtureFolders()[0]);
    folders.removeDuplicates();
    const bool isApp =
        !expandAll(root, {QString()}, {u"config/application.rb"_s, u"Gemfile"_s, u"app/models"_s}).isEmpty();
    if (folders.isEmpty())
        folders.append(isApp ? usualFixtureFolders()[0] : QDir(root).exists(u"fixtures"_s) ? u"fixtures"_s : u"."_s);
    return folders;
}

QString pathInFolder(const QString& path, const QString& folder)
{
    return folder == u"." ? path : path.mid(folder.size() + 1);
}

bool isFixtureCandidate(const QString& inFolder, const Settings& settings)
{
    static const QStringList otherFolders = {u"files"_s, u"config"_s, u"db"_s, u"node_modules"_s, u"vcr_cassettes"_s};
    const QString name = inFolder.section(u'/', -1);
    const bool isNested = name != inFolder;
    if ((isNested && otherFolders.contains(inFolder.section(u'/', 0, 0))) || QDir::match(settings.ignored, inFolder))
        return false;
    if (std::ranges::any_of(settings.ignored,
                            [&](const QString& folder) { return inFolder.startsWith(folder + u'/'); }))
        return false;
    return formatOfPath(name) != Format::SingleFile || (isNested && (name.endsWith(u".txt") || !name.contains(u'.')));
}

QMap<QString, QStringList> groupIntoSets(const QMap<QString, QString>& foldersByPath, const AppFacts& app)
{
    const auto standsAlone = [&](const QString& name) {
        return (!app.modelsAreInferred && app.conventionalModel(name)) ||
               app.schema.table(app.conventionalTable(name)) || app.fixtureClasses.contains(name) ||
               app.configuredClasses.contains(name);
    };
    QMap<QString, QString> names;
    for (auto file = foldersByPath.cbegin(); file != foldersByPath.cend(); ++file) {
        const QString inFolder = pathInFolder(file.key(), file.value());
        names.insert(file.key(), formatOfPath(inFolder) == Format::SingleFile ? inFolder.section(u'/', 0, -2)
                                                                              : withoutSuffix(inFolder));
    }
    const QSet<QString> ownNames(names.cbegin(), names.cend());

    QMap<QString, QStringList> sets;
    for (auto file = names.cbegin(); file != names.cend(); ++file) {
        // herbs/dried.yml is a part of herbs, unless it has a model or a table of its own.
        QString name = file.value();
        for (QString outer = name; !standsAlone(name) && outer.contains(u'/');) {
            outer = outer.section(u'/', 0, -2);
            if (ownNames.contains(outer) || standsAlone(outer))
                name = outer;
        }
        // Tests keep sample data in CSV too, and today's Rails never reads that as fixtures.
        const bool isSampleData = formatOfPath(file.key()) != Format::Yaml && !standsAlone(name) &&
                                  (app.schema.isKnown() || !app.modelsAreInferred);
        if (!isSampleData)
            sets[name].append(file.key());
    }
    return sets;
}

} // namespace fixtura
