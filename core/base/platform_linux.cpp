#include "core/base/platform.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <dlfcn.h>
#include <link.h>
#include <seccomp.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace fixtura::platform
{

QString moduleFolder()
{
    Dl_info info{};
    void* module = nullptr;
    const bool isFound = dladdr1(reinterpret_cast<void*>(&moduleFolder), &info, &module, RTLD_DL_LINKMAP) != 0;
    // The program itself has no name in the loader's list.
    const QString path = isFound ? QFile::decodeName(static_cast<link_map*>(module)->l_name) : QString();
    return path.isEmpty() ? QCoreApplication::applicationDirPath() : QFileInfo(path).canonicalPath();
}

bool syncFile(int descriptor)
{
    return fdatasync(descriptor) == 0;
}

bool confineProcess(qint64 memoryBytes)
{
    const rlimit memory{rlim_t(memoryBytes), rlim_t(memoryBytes)};
    const rlimit nothing{0, 0};
    // An endless loop must not outlive a parent that was killed.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    const bool isLimited = setrlimit(RLIMIT_DATA, &memory) == 0 && setrlimit(RLIMIT_CORE, &nothing) == 0;

    scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ERRNO(EPERM));
    if (!filter)
        return false;
    for (const int call :
         {SCMP_SYS(read), SCMP_SYS(write), SCMP_SYS(brk), SCMP_SYS(mmap), SCMP_SYS(mmap2), SCMP_SYS(munmap),
          SCMP_SYS(mremap), SCMP_SYS(mprotect), SCMP_SYS(madvise), SCMP_SYS(futex), SCMP_SYS(getrandom),
          SCMP_SYS(clock_gettime), SCMP_SYS(rt_sigreturn), SCMP_SYS(exit), SCMP_SYS(exit_group)})
        seccomp_rule_add(filter, SCMP_ACT_ALLOW, call, 0);
    const bool loaded = seccomp_load(filter) == 0;
    seccomp_release(filter);
    return loaded && isLimited;
}

} // namespace fixtura::platform
