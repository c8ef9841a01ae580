#include "core/base/platform.h"

#include <QFileInfo>
#include <QTemporaryFile>

#include <dlfcn.h>
#include <fcntl.h>
#include <link.h>
#include <unistd.h>

namespace fixtura::platform
{

QString modulePath()
{
    Dl_info info{};
    void* module = nullptr;
    QString path;
    if (dladdr1(reinterpret_cast<void*>(&modulePath), &info, &module, RTLD_DL_LINKMAP) != 0)
        path = QFile::decodeName(static_cast<link_map*>(module)->l_name);
    // The program itself has no name in the loader's list.
    if (path.isEmpty())
        path = QStringLiteral("/proc/self/exe");
    return QFileInfo(path).canonicalFilePath();
}

bool syncFile(int descriptor)
{
    return fdatasync(descriptor) == 0;
}

QString pathOfOpenFile(const QTemporaryFile& file)
{
    // Qt makes the file without a name, and gives it one only when that is asked for.
    return QStringLiteral("/proc/self/fd/%1").arg(file.handle());
}

void inheritOnly(int kept)
{
    // Linux has this call since 5.11.
    if (close_range(STDERR_FILENO + 1, ~0U, CLOSE_RANGE_CLOEXEC) != 0) {
        for (int descriptor = STDERR_FILENO + 1, end = getdtablesize(); descriptor < end; ++descriptor)
            fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    }
    fcntl(kept, F_SETFD, 0);
}

} // namespace fixtura::platform
