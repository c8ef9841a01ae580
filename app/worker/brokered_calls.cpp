#include "app/worker/brokered_calls.h"

#include "app/worker/wall.h"
#include "core/ruby/worker_protocol.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <cerrno>
#include <csignal>
#include <cstring>

// All of this runs in a signal handler, perhaps inside malloc(), so it allocates nothing. As in the kernel, a failure
// is the negative of its errno.
namespace fixtura::worker
{
namespace
{

using Arguments = std::array<long, 4>;

int brokerDescriptor = -1;
std::atomic<bool> wasRefused = false;

#if defined(__x86_64__)
Arguments argumentsOf(const mcontext_t& machine)
{
    return {machine.gregs[REG_RDI], machine.gregs[REG_RSI], machine.gregs[REG_RDX], machine.gregs[REG_R10]};
}

void setResult(mcontext_t& machine, long result)
{
    machine.gregs[REG_RAX] = result;
}
#else
Arguments argumentsOf(const mcontext_t& machine)
{
    return {long(machine.regs[0]), long(machine.regs[1]), long(machine.regs[2]), long(machine.regs[3])};
}

void setResult(mcontext_t& machine, long result)
{
    machine.regs[0] = static_cast<unsigned long long>(result);
}
#endif

/// Gives the descriptor that came with the reply, or else 0.
long askBroker(FileRequest::Kind kind, int folder, const char* path, FileReply& reply)
{
    if (folder != AT_FDCWD && path[0] != '/')
        return -EPERM;
    FileRequest request{kind};
    const size_t length = std::strlen(path);
    if (length >= request.path.size())
        return -ENAMETOOLONG;
    std::memcpy(request.path.data(), path, length);

    iovec data{&reply, sizeof(reply)};
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(int))> control{};
    msghdr message{.msg_iov = &data, .msg_iovlen = 1, .msg_control = control.data(), .msg_controllen = control.size()};
    if (write(brokerDescriptor, &request, sizeof(request)) != ssize_t(sizeof(request)) ||
        recvmsg(brokerDescriptor, &message, MSG_WAITALL) != ssize_t(sizeof(reply)))
        return -EPERM;
    if (reply.isRefused)
        wasRefused = true;
    if (reply.error != 0 || kind != FileRequest::Kind::Open)
        return -reply.error;

    const cmsghdr* rights = CMSG_FIRSTHDR(&message);
    if (!rights)
        return -EMFILE;
    int descriptor = 0;
    std::memcpy(&descriptor, CMSG_DATA(rights), sizeof(descriptor));
    return descriptor;
}

long openPath(int folder, const char* path, int flags)
{
    if ((flags & (O_WRONLY | O_RDWR | O_CREAT | O_TRUNC)) != 0)
        return -EPERM;
    FileReply reply;
    const long descriptor = askBroker(FileRequest::Kind::Open, folder, path, reply);
    if (descriptor >= 0 && (flags & O_DIRECTORY) != 0 && !S_ISDIR(reply.status.st_mode)) {
        close(int(descriptor));
        return -ENOTDIR;
    }
    return descriptor;
}

long statPath(int folder, const char* path, struct stat* status, int flags)
{
    // This is how the C library spells fstat(). The filter cannot let it pass, since it cannot read the path.
    if (path[0] == '\0' && (flags & AT_EMPTY_PATH) != 0) {
        if (syscall(SYS_fstat, folder, status) != 0)
            return -errno;
        return 0;
    }
    const auto kind = (flags & AT_SYMLINK_NOFOLLOW) != 0 ? FileRequest::Kind::StatLink : FileRequest::Kind::Stat;
    FileReply reply;
    const long result = askBroker(kind, folder, path, reply);
    *status = reply.status;
    return result;
}

long accessPath(int folder, const char* path, int mode)
{
    struct stat status = {};
    if (const long result = statPath(folder, path, &status, 0); result < 0)
        return result;
    if ((mode & X_OK) != 0 && (status.st_mode & S_IXUSR) == 0)
        return -EACCES;
    return 0;
}

long readLink(int folder, const char* path, char* target, size_t room)
{
    FileReply reply;
    if (const long result = askBroker(FileRequest::Kind::ReadLink, folder, path, reply); result < 0)
        return result;
    const size_t length = std::min(room, std::strlen(reply.linkTarget.data()));
    std::memcpy(target, reply.linkTarget.data(), length);
    return long(length);
}

long makeCall(int call, const Arguments& a)
{
    const auto text = [](long address) { return std::bit_cast<char*>(address); };
    const auto status = [](long address) { return std::bit_cast<struct stat*>(address); };
    switch (call) {
    case SCMP_SYS(open): return openPath(AT_FDCWD, text(a[0]), int(a[1]));
    case SCMP_SYS(openat): return openPath(int(a[0]), text(a[1]), int(a[2]));
    case SCMP_SYS(stat): return statPath(AT_FDCWD, text(a[0]), status(a[1]), 0);
    case SCMP_SYS(lstat): return statPath(AT_FDCWD, text(a[0]), status(a[1]), AT_SYMLINK_NOFOLLOW);
    case SCMP_SYS(newfstatat): return statPath(int(a[0]), text(a[1]), status(a[2]), int(a[3]));
    case SCMP_SYS(access): return accessPath(AT_FDCWD, text(a[0]), int(a[1]));
    case SCMP_SYS(faccessat):
    case SCMP_SYS(faccessat2): return accessPath(int(a[0]), text(a[1]), int(a[2]));
    case SCMP_SYS(readlink): return readLink(AT_FDCWD, text(a[0]), text(a[1]), size_t(a[2]));
    case SCMP_SYS(readlinkat): return readLink(int(a[0]), text(a[1]), text(a[2]), size_t(a[3]));
    default: return -EPERM;
    }
}

void handleTrap(int /*signal*/, siginfo_t* trap, void* context)
{
    const int errorBefore = errno;
    mcontext_t& machine = static_cast<ucontext_t*>(context)->uc_mcontext;
    setResult(machine, makeCall(trap->si_syscall, argumentsOf(machine)));
    errno = errorBefore;
}

} // namespace

bool catchBrokeredCalls(int brokerSocket)
{
    struct stat status = {};
    if (fstat(brokerSocket, &status) != 0 || !S_ISSOCK(status.st_mode))
        return false;
    brokerDescriptor = brokerSocket;
    struct sigaction action = {};
    action.sa_sigaction = handleTrap;
    action.sa_flags = SA_SIGINFO;
    // No other signal may cut an exchange with the parent short.
    sigfillset(&action.sa_mask);
    return sigaction(SIGSYS, &action, nullptr) == 0;
}

bool takeRefusal()
{
    return wasRefused.exchange(false);
}

} // namespace fixtura::worker
