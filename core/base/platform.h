#pragma once

#include <QString>

#include <chrono>
#include <cstdio>
#include <memory>
#include <optional>

class QTemporaryFile;

/// All that Qt has no portable call for. platform.cpp has what every system does alike, and the build takes the rest
/// from platform_linux.cpp or platform_posix.cpp.
namespace fixtura::platform
{

[[nodiscard]] bool isTerminal(std::FILE* stream);

/// The program or the shared library that this code is in.
[[nodiscard]] QString modulePath();

/// Waits until what was written to the open file is on the disk.
[[nodiscard]] bool syncFile(int descriptor);

/// A path by which this process can open the file again. Where the system allows it, the file gets no name in a folder,
/// and so is gone even if the process is killed.
[[nodiscard]] QString pathOfOpenFile(const QTemporaryFile& file);

/// Gives the open file the owner, the group and the mode of another, and tells whether the system allowed it. If not,
/// only this user can read it.
[[nodiscard]] bool copyOwnerAndMode(const QString& from, int descriptor);

/// While it lives, the signals that would end the program wait: Ctrl+C, a closed terminal, a request to terminate.
class SignalsHeld
{
public:
    SignalsHeld();
    ~SignalsHeld();
    Q_DISABLE_COPY_MOVE(SignalsHeld)

private:
    struct Handlers;
    std::unique_ptr<Handlers> m_before;
};

/// Calls the handler, which must be safe in a signal handler, when the user presses Ctrl+C.
void onInterrupt(void (*handler)());

/// How long another process has been computing, as against waiting. Nothing if the system does not tell.
[[nodiscard]] std::optional<std::chrono::nanoseconds> processorTimeOf(qint64 processId);

/// For a child between fork and exec: the program that it starts inherits no descriptor but the three standard ones and
/// `kept`, which may be -1. Libraries leave descriptors open, and may wait for ever on a pipe that a child holds.
void inheritOnly(int kept);

} // namespace fixtura::platform
