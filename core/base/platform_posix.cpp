#include "core/base/platform.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QTemporaryFile>

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

namespace fixtura::platform
{

QString modulePath()
{
    Dl_info info{};
    if (dladdr(reinterpret_cast<void*>(&modulePath), &info) != 0) {
        // For the program itself, some systems give only the name that it was started by.
        const QFileInfo module(QFile::decodeName(info.dli_fname));
        if (module.isAbsolute() && module.exists())
            return module.canonicalFilePath();
    }
    // Qt's own call is not thread-safe.
    static const QString program = QCoreApplication::applicationFilePath();
    return program;
}

bool syncFile(int descriptor)
{
#ifdef F_FULLFSYNC
    // On macOS, fsync() leaves the data in the drive's cache.
    if (fcntl(descriptor, F_FULLFSYNC) == 0)
        return true;
#endif
    return fsync(descriptor) == 0;
}

QString pathOfOpenFile(const QTemporaryFile& file)
{
    return file.fileName();
}

void inheritOnly(int kept)
{
    for (int descriptor = STDERR_FILENO + 1, end = getdtablesize(); descriptor < end; ++descriptor)
        fcntl(descriptor, F_SETFD, descriptor == kept ? 0 : FD_CLOEXEC);
}

} // namespace fixtura::platform
