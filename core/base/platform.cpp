#include "core/base/platform.h"

#include <unistd.h>

#include <csignal>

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

} // namespace fixtura::platform
