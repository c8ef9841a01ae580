#include "app/worker/brokered_calls.h"
#include "app/worker/wall.h"

#include <fcntl.h>
#include <seccomp.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <fstream>
#include <memory>

namespace fixtura::worker
{
namespace
{

/// None of these names a path, makes a descriptor or reaches another process.
constexpr std::array allowedCalls{
    // Descriptors that are open.
    SCMP_SYS(read), SCMP_SYS(readv), SCMP_SYS(pread64), SCMP_SYS(write), SCMP_SYS(writev), SCMP_SYS(lseek),
    SCMP_SYS(close), SCMP_SYS(fstat), SCMP_SYS(getdents64), SCMP_SYS(recvmsg),
    // Memory.
    SCMP_SYS(brk), SCMP_SYS(mmap), SCMP_SYS(munmap), SCMP_SYS(mremap), SCMP_SYS(mprotect), SCMP_SYS(madvise),
    // Waiting, also of Ruby's timer thread.
    SCMP_SYS(futex), SCMP_SYS(poll), SCMP_SYS(ppoll), SCMP_SYS(epoll_wait), SCMP_SYS(epoll_pwait),
    SCMP_SYS(sched_yield), SCMP_SYS(timer_settime), SCMP_SYS(restart_syscall),
    // A thread that a library has just made may first run behind the wall, and glibc aborts if it cannot start.
    SCMP_SYS(rseq), SCMP_SYS(set_robust_list),
    // Questions about itself.
    SCMP_SYS(getcwd), SCMP_SYS(getpid), SCMP_SYS(gettid), SCMP_SYS(getuid), SCMP_SYS(geteuid), SCMP_SYS(getgid),
    SCMP_SYS(getegid), SCMP_SYS(uname), SCMP_SYS(getrandom), SCMP_SYS(clock_gettime), SCMP_SYS(clock_getres),
    // Signals, by which Ruby learns of a stack overflow, and the end.
    SCMP_SYS(rt_sigreturn), SCMP_SYS(rt_sigprocmask), SCMP_SYS(sigaltstack), SCMP_SYS(exit), SCMP_SYS(exit_group)};

/// The other commands of fcntl() can lock a file, or have signals sent to another process.
constexpr std::array allowedFileControls{F_GETFD, F_SETFD, F_GETFL, F_SETFL};

/// Ruby reserves much address space that it never uses, so the limit counts from what it has now.
bool limitMemory(std::int64_t moreBytes)
{
    std::int64_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    const auto bytes = rlim_t(pages * sysconf(_SC_PAGESIZE) + moreBytes);
    const rlimit memory{bytes, bytes};
    const rlimit nothing{0, 0};
    return setrlimit(RLIMIT_AS, &memory) == 0 && setrlimit(RLIMIT_CORE, &nothing) == 0;
}

/// A rule that cannot be added only leaves its call forbidden.
bool loadFilter()
{
    const std::unique_ptr<void, void (*)(scmp_filter_ctx)> filter(seccomp_init(SCMP_ACT_ERRNO(EPERM)), seccomp_release);
    const bool coversAllThreads = filter && seccomp_attr_set(filter.get(), SCMP_FLTATR_CTL_TSYNC, 1) == 0;
    if (!coversAllThreads)
        return false;
    for (const int call : allowedCalls)
        seccomp_rule_add(filter.get(), SCMP_ACT_ALLOW, call, 0);
    for (const int command : allowedFileControls) {
        const scmp_arg_cmp isCommand{.arg = 1, .op = SCMP_CMP_EQ, .datum_a = scmp_datum_t(command)};
        seccomp_rule_add_array(filter.get(), SCMP_ACT_ALLOW, SCMP_SYS(fcntl), 1, &isCommand);
    }
    for (const int call : brokeredCalls)
        seccomp_rule_add(filter.get(), SCMP_ACT_TRAP, call, 0);
    // The C library asks each file whether it is a terminal, and does without statx() where the kernel lacks it.
    seccomp_rule_add(filter.get(), SCMP_ACT_ERRNO(ENOTTY), SCMP_SYS(ioctl), 0);
    seccomp_rule_add(filter.get(), SCMP_ACT_ERRNO(ENOSYS), SCMP_SYS(statx), 0);
    return seccomp_load(filter.get()) == 0;
}

} // namespace

bool raiseWall(int brokerSocket, std::int64_t moreBytes)
{
    // An endless loop must not outlive a parent that was killed.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    return limitMemory(moreBytes) && catchBrokeredCalls(brokerSocket) && loadFilter();
}

} // namespace fixtura::worker
