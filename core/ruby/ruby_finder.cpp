#include "core/ruby/ruby_finder.h"

#include "core/base/ranges.h"
#include "core/base/text.h"

#include <QDir>
#include <QStandardPaths>

namespace fixtura
{
namespace
{

struct Manager {
    QString folder;
    QStringList versionFiles;
};

QList<Manager> managersIn(const QProcessEnvironment& environment)
{
    const QString home = environment.value(u"HOME"_s);
    const QString data = environment.value(u"XDG_DATA_HOME"_s, home + u"/.local/share"_s);
    return {{environment.value(u"RBENV_ROOT"_s, home + u"/.rbenv"_s), {u".ruby-version"_s}},
            {environment.value(u"MISE_DATA_DIR"_s, data + u"/mise"_s),
             {u"mise.toml"_s, u".mise.toml"_s, u".tool-versions"_s, u".ruby-version"_s}},
            {environment.value(u"ASDF_DATA_DIR"_s, home + u"/.asdf"_s), {u".tool-versions"_s}}};
}

} // namespace

QProcessEnvironment withProjectRuby(QProcessEnvironment environment, const QString& root)
{
    static const QStringList systemFolders{u"/bin"_s, u"/usr/bin"_s, u"/usr/local/bin"_s};
    const QStringList path = environment.value(u"PATH"_s).split(u':', Qt::SkipEmptyParts);
    const QString present = QStandardPaths::findExecutable(u"ruby"_s, path);
    if (!present.isEmpty() && !systemFolders.contains(QFileInfo(present).path()))
        return environment;

    QList<Manager> managers = managersIn(environment);
    managers.removeIf(
        [](const Manager& manager) { return !QFileInfo(manager.folder + u"/shims/ruby"_s).isExecutable(); });
    if (managers.isEmpty())
        return environment;
    const Manager* suggested = findItemIf(managers, [&](const Manager& manager) {
        return std::ranges::any_of(manager.versionFiles, [&](const QString& file) { return QDir(root).exists(file); });
    });
    const QString folder = suggested ? suggested->folder : managers.first().folder;
    // The shims call the manager itself.
    const QStringList own{folder + u"/shims"_s, folder + u"/bin"_s};
    environment.insert(u"PATH"_s,
                       QStringList(own + path << environment.value(u"HOME"_s) + u"/.local/bin"_s).join(u':'));
    return environment;
}

} // namespace fixtura
