#pragma once

#include <seccomp.h>

#include <array>

/// The filter turns each system call that names a path into the signal SIGSYS, whose handler has the parent make the
/// call. So Ruby's own File, Dir and require work, on the files that the parent allows. The handler is a convenience
/// and no part of the wall: code that gets round it can open nothing.
namespace fixtura::worker
{

constexpr std::array brokeredCalls{SCMP_SYS(open),       SCMP_SYS(openat),    SCMP_SYS(stat),      SCMP_SYS(lstat),
                                   SCMP_SYS(newfstatat), SCMP_SYS(access),    SCMP_SYS(faccessat), SCMP_SYS(faccessat2),
                                   SCMP_SYS(readlink),   SCMP_SYS(readlinkat)};

/// Installs the handler. False if the socket is none.
[[nodiscard]] bool catchBrokeredCalls(int brokerSocket);

} // namespace fixtura::worker
