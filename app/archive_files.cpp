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
    const QString dataFolders = qEnvironmentVariable("XDG_DATA_DIRS", u"/usr/local/share:/usr/share"_s);
    qputenv("XDG_DATA_DIRS", QFile::encodeName(dataFolders + u':' + folder.canonicalPath()));
    if (!qEnvironmentVariableIsSet("MARIADB_PLUGIN_DIR"))
        qputenv("MARIADB_PLUGIN_DIR", QFile::encodeName(folder.canonicalPath() + u"/mariadb"_s));
}

} // namespace fixtura
