#pragma once

#include <cstdint>

/// What keeps a project's code from the system. wall_seccomp.cpp has it for Linux, and wall_none.cpp stands in
/// elsewhere.
namespace fixtura::worker
{

/// Permanently limits this process to computing, to `moreBytes` of further memory, to its open descriptors, and to
/// reading the files that the parent opens for it over the socket. False if the system cannot enforce all of that.
[[nodiscard]] bool raiseWall(int brokerSocket, std::int64_t moreBytes);

/// Whether the parent has refused a path since the last call.
[[nodiscard]] bool takeRefusal();

} // namespace fixtura::worker
