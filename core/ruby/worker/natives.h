#pragma once

#include "core/base/result.h"
#include "core/base/value.h"

#include <array>
#include <functional>

/// The functions that the prelude calls as Native.name. They see Values only, never mruby.
namespace fixtura::worker
{

/// What a Ruby string, which is just bytes, arrives as.
enum class Strings {
    Text,
    TextOrBytes,
    /// Not copied, and so valid during the call only.
    Bytes,
};

/// Arguments that were not given are NULL.
using Arguments = std::array<Value, 6>;

struct Native {
    const char* name;
    /// An error is raised as an ArgumentError.
    std::function<Result<Value>(const Arguments&)> call;
    Strings strings = Strings::TextOrBytes;
};

[[nodiscard]] std::vector<Native> textNatives();
[[nodiscard]] std::vector<Native> regexpNatives();
[[nodiscard]] std::vector<Native> timeNatives();
[[nodiscard]] std::vector<Native> numberNatives();
[[nodiscard]] std::vector<Native> libraryNatives();

/// All that the interpreter has defined.
inline std::vector<Native>& natives()
{
    static std::vector<Native> all;
    return all;
}

} // namespace fixtura::worker
