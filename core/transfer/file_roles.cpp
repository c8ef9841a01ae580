#include "core/transfer/file_roles.h"

#include <QDir>

namespace fixtura
{
namespace
{

SetPtr setOfFile(const QString& path, const Snapshot* project)
{
    const QFileInfo info(path);
    const QString real = QDir(QFileInfo(info.absolutePath()).canonicalFilePath()).filePath(info.fileName());
    const auto isThatFile = [&](const FilePtr& file) {
        return QDir(project->root).filePath(file->source->path()) == real;
    };
    for (const SetPtr& set : project ? project->sets : QList<SetPtr>()) {
        if (std::ranges::any_of(set->files + set->brokenFiles, isThatFile))
            return set;
    }
    return nullptr;
}

} // namespace

QString setNameOfFile(const QString& path, const Snapshot* project)
{
    const SetPtr set = setOfFile(path, project);
    return set ? set->name : slugOf(QFileInfo(path).completeBaseName());
}

bool isFixtureOf(const QString& path, const Snapshot* project)
{
    // Any folder counts as a bare folder of fixtures, so there the file is data until the user says otherwise.
    return setOfFile(path, project) &&
           (project->folders != QStringList{u"."_s} || project->root.endsWith(u"/fixtures"));
}

} // namespace fixtura
