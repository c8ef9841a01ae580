#include "core/base/platform.h"

#include <unistd.h>

#include <csignal>
#include <ctime>

namespace fixtura::platform
{

bool isTerminal(std::FILE* stream)
{
    return isatty(fileno(stream)) != 0;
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
