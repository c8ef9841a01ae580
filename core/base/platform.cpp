#include "core/base/platform.h"

#include <QFile>

#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <ctime>

namespace fixtura::platform
{

bool isTerminal(std::FILE* stream)
{
    return isatty(fileno(stream)) != 0;
}

bool copyOwnerAndMode(const QString& from, int descriptor)
{
    struct stat status = {};
    if (stat(QFile::encodeName(from).constData(), &status) == 0 &&
        fchown(descriptor, status.st_uid, status.st_gid) == 0)
        return fchmod(descriptor, status.st_mode & ~mode_t(S_IFMT)) == 0;
    fchmod(descriptor, S_IRUSR | S_IWUSR);
    return false;
}

/// A mask would not do, since the system hands a signal to any thread that does not block it.
struct SignalsHeld::Handlers {
    static constexpr std::array numbers = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    static inline volatile std::sig_atomic_t received = 0;

    std::array<struct sigaction, numbers.size()> actions{};
};

SignalsHeld::SignalsHeld() : m_before(std::make_unique<Handlers>())
{
    struct sigaction action = {};
    action.sa_handler = [](int number) { Handlers::received = number; };
    action.sa_flags = SA_RESTART;
    Handlers::received = 0;
    for (size_t index = 0; index < Handlers::numbers.size(); ++index)
        sigaction(Handlers::numbers[index], &action, &m_before->actions[index]);
}

SignalsHeld::~SignalsHeld()
{
    for (size_t index = 0; index < Handlers::numbers.size(); ++index)
        sigaction(Handlers::numbers[index], &m_before->actions[index], nullptr);
    if (Handlers::received != 0)
        std::ignore = std::raise(Handlers::received);
}

void onInterrupt(void (*handler)())
{
    static void (*current)() = nullptr;
    current = handler;
    struct sigaction action = {};
    action.sa_handler = [](int /*signal*/) { current(); };
    // A second Ctrl+C ends the program at once.
    action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    sigaction(SIGINT, &action, nullptr);
}

std::optional<std::chrono::nanoseconds> processorTimeOf([[maybe_unused]] qint64 processId)
{
// An option of POSIX, which macOS lacks.
#if defined(_POSIX_CPUTIME) && _POSIX_CPUTIME >= 0
    clockid_t clock{};
    timespec time{};
    if (processId > 0 && clock_getcpuclockid(pid_t(processId), &clock) == 0 && clock_gettime(clock, &time) == 0)
        return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
#endif
    return std::nullopt;
}

} // namespace fixtura::platform
