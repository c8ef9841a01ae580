#pragma once

#include <QtGlobal>

namespace fixtura
{

/// Bounds on input. The names are those under `limits:` in .fixtura.yml.
struct Limits {
    static constexpr qint64 megabyte = qint64(1024) * 1024;
    /// Offsets into a text are 32 bits wide, and nested values are read by recursion.
    static constexpr qint64 mostMegabytes = 1024;
    static constexpr qint64 mostNesting = 500;

    qint64 fileMegabytes = 256;
    qint64 renderedMegabytes = 256;
    qint64 nesting = 100;
    qint64 aliasValues = 20'000'000;
    qint64 erbMegabytes = 1024;
    qint64 erbSeconds = 10;

    bool operator==(const Limits&) const = default;
};

} // namespace fixtura
