#include "core/project/demo.h"

#include "core/source/commit.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

const QString resources = u":/demo"_s;

Result<> addMissingFiles(const QDir& folder)
{
    ChangeSet changes;
    for (const QString& path : filesBelow(resources, u"."_s)) {
        const auto source = SourceFile::read(resources, path);
        FIXTURA_TRY(source);
        if (!folder.exists(path))
            changes.create(path, (*source)->text());
    }
    return commit(folder.absolutePath(), changes);
}

} // namespace

Result<> writeDemo(const QString& folder)
{
    const QDir target(folder);
    const auto isThere = [&](const QString& path) { return target.exists(path); };
    const QStringList files = filesBelow(resources, u"."_s);
    const bool holdsDemo = std::ranges::count_if(files, isThere) > files.size() / 2;
    const QStringList signsOfApp =
        u"Gemfile package.json app config db lib src test spec fixtures .fixtura.yml"_s.split(u' ');
    const bool holdsApp = std::ranges::any_of(signsOfApp, isThere);
    if (holdsApp && !holdsDemo)
        return Error{Tr::tr("The folder holds another app. Give the demo a folder of its own."), folder};
    return addMissingFiles(target);
}

Result<QString> demoFolder()
{
    auto folder = privateFolder(u"demo/apiary"_s);
    FIXTURA_TRY(folder);
    FIXTURA_TRY(addMissingFiles(*folder));
    return folder;
}

} // namespace fixtura
