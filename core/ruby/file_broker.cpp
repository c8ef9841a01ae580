#include "core/ruby/file_broker.h"

#include "core/source/cache.h"
#include "core/source/files.h"

#include <QDir>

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

struct Outcome {
    FileReply reply;
    /// Where the path has led.
    QString realPath;
    /// Goes with the reply, unless it is -1.
    int descriptor = -1;
};

Outcome makeCall(const FileRequest& request, SandboxAccess& access)
{
    using enum FileRequest::Kind;
    const std::string given(request.path.data(), strnlen(request.path.data(), request.path.size()));
    const auto path = std::filesystem::path(QFile::encodeName(access.root()).toStdString()) / given;
    if (given.empty() || !path.is_absolute())
        return {.reply = {.error = ENOENT}};
    const bool followsLink = request.kind == Open || request.kind == Stat;
    const auto [real, error] = followsLink ? resolve(path) : resolveAllButLastPart(path);
    const QString realPath = nameOf(real);
    Result<> admitted;
    if (request.kind == Open)
        admitted = access.admitReading(realPath, nameOf(path.lexically_normal()));
    else
        admitted = access.admitLooking(realPath);
    // Libraries do without a file that is missing, such as OpenSSL's settings, but not without a forbidden one.
    if (!admitted)
        return {.reply = {.error = ENOENT, .isRefused = true}};
    if (error != 0)
        return {.reply = {.error = error}};

    FileReply reply;
    if (lstat(real.c_str(), &reply.status) != 0)
        return {.reply = {.error = errno}};
    if (request.kind == ReadLink && readlink(real.c_str(), reply.linkTarget.data(), reply.linkTarget.size() - 1) < 0)
        return {.reply = {.error = errno}};
    if (request.kind != Open)
        return {reply, realPath};
    // A pipe or a device could make us wait, or lead out of the project.
    if (!S_ISREG(reply.status.st_mode) && !S_ISDIR(reply.status.st_mode))
        return {.reply = {.error = EPERM}};
    const int descriptor = open(real.c_str(), O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
    if (descriptor < 0)
        return {.reply = {.error = errno}};
    return {reply, realPath, descriptor};
}

/// A folder's own times are left out, since they change with any file in it.
QByteArray digestOfOutcome(const Outcome& outcome, const SandboxAccess& access)
{
    const FileReply& reply = outcome.reply;
    QString seen = u"%1 %2 %3 "_s.arg(reply.error).arg(reply.isRefused).arg(reply.status.st_mode) + outcome.realPath +
                   QFile::decodeName(reply.linkTarget.data());
    const bool isOpened = outcome.descriptor >= 0;
    QByteArray content;
    if (S_ISDIR(reply.status.st_mode) && isOpened) {
        const QDir::Filters everything = QDir::AllEntries | QDir::Hidden | QDir::System;
        for (const QFileInfo& entry : QDir(outcome.realPath).entryInfoList(everything, QDir::Name)) {
            seen += entry.fileName();
            if (entry.isDir())
                seen += u'/';
            seen += u'\n';
        }
    } else if (S_ISREG(reply.status.st_mode)) {
        seen += describeStamp(stampOfFile(outcome.realPath));
        if (isOpened && !access.isLibrary(outcome.realPath)) {
            if (const auto bytes = readFile(outcome.realPath, anySize))
                content = *bytes;
        }
    }
    return digestOf(seen.toUtf8() + content);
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

QByteArray digestOfCall(const FileRequest& call, SandboxAccess& access)
{
    const Outcome outcome = makeCall(call, access);
    if (outcome.descriptor >= 0)
        close(outcome.descriptor);
    return digestOfOutcome(outcome, access);
}

FileBroker::FileBroker(std::shared_ptr<SandboxAccess> access, Observer observer)
    : m_access(std::move(access)), m_observer(std::move(observer))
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
        Outcome outcome = makeCall(request, *m_access);
        if (m_observer)
            m_observer(request, [&] { return digestOfOutcome(outcome, *m_access); });
        isConnected = sendReply(m_socket, outcome.reply, outcome.descriptor);
        if (outcome.descriptor >= 0)
            close(outcome.descriptor);
    }
    // The worker must not wait for a reply that will never come.
    shutdown(m_socket, SHUT_RDWR);
}

} // namespace fixtura
