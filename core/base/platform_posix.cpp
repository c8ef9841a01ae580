#include "core/base/platform.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <dlfcn.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace fixtura::platform
{

QString moduleFolder()
{
    Dl_info info{};
    if (dladdr(reinterpret_cast<void*>(&moduleFolder), &info) != 0) {
        // For the program itself, some systems give only the name that it was started by.
        const QFileInfo module(QFile::decodeName(info.dli_fname));
        if (module.isAbsolute() && module.exists())
            return module.canonicalPath();
    }
    return QCoreApplication::applicationDirPath();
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

/// Limits keep the process from opening anything, but not from every call that takes a path, so they count as no wall.
bool confineProcess(qint64 memoryBytes)
{
    const rlimit memory{rlim_t(memoryBytes), rlim_t(memoryBytes)};
    const rlimit nothing{0, 0};
    setrlimit(RLIMIT_DATA, &memory);
    setrlimit(RLIMIT_CORE, &nothing);
    setrlimit(RLIMIT_FSIZE, &nothing);
    setrlimit(RLIMIT_NOFILE, &nothing);
    return false;
}

} // namespace fixtura::platform
