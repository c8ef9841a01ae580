#include "core/project/demo.h"

#include "core/source/files.h"

#include <QDir>

namespace fixtura
{

Result<> writeDemo(const QString& folder)
{
    for (const QString& path : filesBelow(u":/demo"_s, u"."_s)) {
        const auto bytes = readFile(u":/demo/"_s + path);
        FIXTURA_TRY(bytes);
        if (!QDir(folder).exists(path))
            FIXTURA_TRY(writeFile(QDir(folder).filePath(path), *bytes));
    }
    return {};
}

Result<QString> demoFolder()
{
    auto folder = privateFolder(u"demo/apiary"_s);
    FIXTURA_TRY(folder);
    FIXTURA_TRY(writeDemo(*folder));
    return folder;
}

} // namespace fixtura
