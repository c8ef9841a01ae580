#include "app/archive_files.h"

#include "core/base/text.h"

#include <QDir>

namespace fixtura
{

void useArchiveFiles()
{
    const QDir folder(QCoreApplication::applicationDirPath() + u"/../lib/fixtura-archive"_s);
    if (!folder.exists())
        return;
    if (!qEnvironmentVariableIsSet("MARIADB_PLUGIN_DIR"))
        qputenv("MARIADB_PLUGIN_DIR", QFile::encodeName(folder.canonicalPath() + u"/mariadb"_s));
}

} // namespace fixtura
