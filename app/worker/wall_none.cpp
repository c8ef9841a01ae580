#include "app/worker/wall.h"

#include <sys/resource.h>

namespace fixtura::worker
{

/// Limits on resources do not keep a process from files, so they count as no wall.
bool raiseWall(int /*brokerSocket*/, std::int64_t moreBytes)
{
    const rlimit memory{rlim_t(moreBytes), rlim_t(moreBytes)};
    const rlimit nothing{0, 0};
    setrlimit(RLIMIT_DATA, &memory);
    setrlimit(RLIMIT_CORE, &nothing);
    return false;
}

bool takeRefusal()
{
    return false;
}

} // namespace fixtura::worker
