#include "core/rails_app/boot_plan.h"

#include <QDir>
#include <QSet>

namespace fixtura
{
namespace
{

/// For an app that does not tell its version.
const QString usualRailsVersion = u"7.2.0"_s;

Value listOf(const QList<AppLayout::SourcePath>& files)
{
    Value::List list;
    for (const auto& [path, relative] : files)
        list.push_back(Value::fromStrings({path, relative}));
    return list;
}

} // namespace

QList<AppLayout::SourcePath> findLikelyModels(const AppLayout& layout, ruby::AppCode& code)
{
    struct Subclass {
        AppLayout::SourcePath file;
        QString name;
        QString superclass;
    };
    // Another core works through the same files from the front.
    for (auto file = layout.modelFiles.crbegin(); file != layout.modelFiles.crend(); ++file)
        code.prepare(file->first);
    QList<Subclass> pending;
    for (const AppLayout::SourcePath& file : layout.modelFiles) {
        for (const auto& [name, superclass] : code.subclassesIn(file.first))
            pending.append({file, name, superclass});
    }

    QList<AppLayout::SourcePath> models;
    QSet<QString> names{u"ActiveRecord::Base"_s, u"ApplicationRecord"_s};
    for (qsizetype before = -1; before != pending.size();) {
        before = pending.size();
        const QSet<QString> known = names;
        pending.removeIf([&](const Subclass& one) {
            if (!known.contains(one.superclass) && !known.contains(one.superclass.section(u':', -1)))
                return false;
            // Too many classes have this name for it to tell anything.
            if (one.name != u"Base")
                names.insert(one.name);
            models.append(one.file);
            return true;
        });
    }
    return models;
}

QStringList filesToTranslateAhead(const AppLayout& layout)
{
    QStringList paths = layout.engineFiles + layout.configurationFiles + layout.initializers + layout.helperFiles;
    for (const auto& [path, relative] : layout.autoloadFiles) {
        if (path.contains(u"models/concerns/"))
            paths.append(path);
    }
    for (const auto& [path, relative] : layout.modelFiles + layout.autoloadFiles)
        paths.append(path);
    return paths;
}

Value configureRequest(const QString& root, const AppLayout& layout, const Bundle& bundle)
{
    QStringList loadPath;
    for (const QString& folder : layout.loadPath)
        loadPath.append(QDir(root).filePath(folder));
    QString railsVersion = bundle.railsVersion;
    if (railsVersion.isEmpty())
        railsVersion = usualRailsVersion;
    return Value::Map{{u"do"_s, u"configure"_s},
                      {u"rails_version"_s, railsVersion},
                      {u"ruby_version"_s, bundle.rubyVersion},
                      {u"gem_namespaces"_s, Value::fromStrings(bundle.namespaces())},
                      {u"gems"_s, Value::fromStrings(bundle.gems)},
                      {u"autoload"_s, listOf(layout.autoloadFiles)},
                      {u"load_path"_s, Value::fromStrings(loadPath)},
                      {u"configuration"_s, Value::fromStrings(layout.engineFiles + layout.configurationFiles)},
                      {u"inflections"_s, Value::fromStrings(layout.initializers.filter(u"inflect"_s))}};
}

Value bootRequest(const AppLayout& layout, const QList<AppLayout::SourcePath>& models, const Schema& schema)
{
    Value::Map keys;
    for (const Table& table : schema.tables)
        keys.emplace_back(table.name, Value::fromStrings(table.primaryKey));
    return Value::Map{{u"do"_s, u"boot"_s},
                      {u"primary_keys"_s, keys},
                      {u"initializers"_s, Value::fromStrings(layout.initializers)},
                      {u"helpers"_s, Value::fromStrings(layout.helperFiles)},
                      {u"models"_s, listOf(models)}};
}

} // namespace fixtura
