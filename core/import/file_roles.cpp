#include "core/import/file_roles.h"

#include "core/ide/lookup.h"
#include "core/source/files.h"
#include <QDir>

namespace fixtura
{
namespace
{

SetPtr setOfFile(const QString& path, const Snapshot* project)
{
    if (!project)
        return nullptr;
    return setOfPath(*project, QDir(project->root).relativeFilePath(inRealFolder(path)));
}

} // namespace

QString setNameOfFile(const QString& path, const Snapshot* project)
{
    if (const SetPtr set = setOfFile(path, project))
        return set->name;
    return slugOf(QFileInfo(path).completeBaseName());
}

bool isFixtureOf(const QString& path, const Snapshot* project)
{
    if (!setOfFile(path, project))
        return false;
    // Any folder counts as a bare folder of fixtures, so there the file is data until the user says otherwise.
    return project->folders != QStringList{u"."_s} || project->root.endsWith(u"/fixtures");
}

} // namespace fixtura
