#include "core/ruby/file_broker.h"

#include "core/ruby/worker_protocol.h"

#include <QFile>

#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>

namespace fixtura
{
namespace
{

/// Where a path leads. The decision is about `real`, and nothing but `real` is ever opened.
struct Resolved {
    std::filesystem::path real;
    /// If this is not 0, `real` is only where the path would be.
    int error = 0;
};

Resolved resolve(const std::filesystem::path& path)
{
    std::error_code error;
    const std::filesystem::path real = std::filesystem::canonical(path, error);
    if (!error)
        return {real};
    const Resolved folder = resolve(path.parent_path());
    return {(folder.real / path.filename()).lexically_normal(), error.value()};
}

Resolved resolveAllButLastPart(const std::filesystem::path& path)
{
    const std::filesystem::path name = path.filename();
    if (name.empty() || name == "." || name == "..")
        return resolve(path);
    const Resolved folder = resolve(path.parent_path());
    return {folder.real / name, folder.error};
}

QString nameOf(const std::filesystem::path& path)
{
    return QFile::decodeName(path.c_str());
}

/// Fills in the reply, and gives the descriptor that goes with it or -1.
int makeCall(const FileRequest& request, SandboxAccess& access, FileReply& reply)
{
    using enum FileRequest::Kind;
    const std::string given(request.path.data(), strnlen(request.path.data(), request.path.size()));
    const auto path = std::filesystem::path(QFile::encodeName(access.root()).toStdString()) / given;
    if (given.empty() || !path.is_absolute()) {
        reply.error = ENOENT;
        return -1;
    }
    const bool followsLink = request.kind == Open || request.kind == Stat;
    const auto [real, error] = followsLink ? resolve(path) : resolveAllButLastPart(path);
    reply.isRefused = !(request.kind == Open ? access.admitReading(nameOf(real), nameOf(path.lexically_normal()))
                                             : access.admitLooking(nameOf(real)));
    // Libraries do without a file that is missing, such as OpenSSL's settings, but not without a forbidden one.
    reply.error = reply.isRefused ? ENOENT : error;
    if (reply.error != 0)
        return -1;

    if (lstat(real.c_str(), &reply.status) != 0 ||
        (request.kind == ReadLink &&
         readlink(real.c_str(), reply.linkTarget.data(), reply.linkTarget.size() - 1) < 0)) {
        reply.error = errno;
        return -1;
    }
    if (request.kind != Open)
        return -1;
    // A pipe or a device could make us wait, or lead out of the project.
    if (!S_ISREG(reply.status.st_mode) && !S_ISDIR(reply.status.st_mode)) {
        reply.error = EPERM;
        return -1;
    }
    const int descriptor = open(real.c_str(), O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
    if (descriptor < 0)
        reply.error = errno;
    return descriptor;
}

bool sendReply(int socket, FileReply& reply, int descriptor)
{
    iovec data{&reply, sizeof(reply)};
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(int))> control{};
    msghdr message{.msg_iov = &data, .msg_iovlen = 1};
    if (descriptor >= 0) {
        message.msg_control = control.data();
        message.msg_controllen = control.size();
        cmsghdr* rights = CMSG_FIRSTHDR(&message);
        rights->cmsg_level = SOL_SOCKET;
        rights->cmsg_type = SCM_RIGHTS;
        rights->cmsg_len = CMSG_LEN(sizeof(int));
        std::memcpy(CMSG_DATA(rights), &descriptor, sizeof(descriptor));
    }
    return sendmsg(socket, &message, MSG_NOSIGNAL) == ssize_t(sizeof(reply));
}

} // namespace

FileBroker::FileBroker(std::shared_ptr<SandboxAccess> access) : m_access(std::move(access))
{
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0)
        return;
    for (const int end : ends)
        fcntl(end, F_SETFD, FD_CLOEXEC);
    m_socket = ends[0];
    m_workerSocket = ends[1];
    m_thread = std::thread(&FileBroker::serve, this);
}

FileBroker::~FileBroker()
{
    if (m_socket < 0)
        return;
    shutdown(m_socket, SHUT_RDWR);
    m_thread.join();
    close(m_socket);
    close(m_workerSocket);
}

void FileBroker::serve()
{
    // A signal, such as that of another child's end, would cut the wait for a request short.
    sigset_t signalsToBlock;
    sigfillset(&signalsToBlock);
    pthread_sigmask(SIG_BLOCK, &signalsToBlock, nullptr);

    FileRequest request;
    bool isConnected = true;
    while (isConnected && recv(m_socket, &request, sizeof(request), MSG_WAITALL) == ssize_t(sizeof(request))) {
        FileReply reply;
        const int descriptor = makeCall(request, *m_access, reply);
        isConnected = sendReply(m_socket, reply, descriptor);
        if (descriptor >= 0)
            close(descriptor);
    }
    // The worker must not wait for a reply that will never come.
    shutdown(m_socket, SHUT_RDWR);
}

} // namespace fixtura
