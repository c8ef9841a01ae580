#pragma once

#include <sys/stat.h>

#include <array>
#include <climits>
#include <cstdint>

/// What fixtura-worker and its parent agree on, apart from the lines of JSON. The worker has no Qt.
namespace fixtura
{

/// The exit code by which the worker says that its memory ran out.
constexpr int workerOutOfMemory = 70;

using PathBuffer = std::array<char, PATH_MAX>;

/// A system call that names a path. The worker cannot make one, so it sends this to the parent's FileBroker.
struct FileRequest {
    enum class Kind : std::uint8_t { Open, Stat, StatLink, ReadLink };

    Kind kind = Kind::Open;
    PathBuffer path{};
};

/// The reply to Open also carries a descriptor, which is for reading only.
struct FileReply {
    /// A value of errno, or 0.
    int error = 0;
    /// The error is the parent's decision, and tells nothing about the file.
    bool isRefused = false;
    struct stat status = {};
    PathBuffer linkTarget{};
};

} // namespace fixtura
