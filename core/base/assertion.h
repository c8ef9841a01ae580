#pragma once

#include <QtGlobal>

namespace fixtura
{

/// Logs it, and ends the program if FIXTURA_FATAL_ASSERTS is set, as it is for every test.
Q_DECL_COLD_FUNCTION void reportBrokenInvariant(const char* condition, const char* file, int line);

} // namespace fixtura

/// States an invariant. Unlike Q_ASSERT it is checked in every build, so the tests run on the very program that users
/// get, and it does not take a user's unsaved work down with it.
#define FIXTURA_ASSERT(...)                                                                                            \
    do {                                                                                                               \
        if (Q_UNLIKELY(!(__VA_ARGS__)))                                                                                \
            ::fixtura::reportBrokenInvariant(#__VA_ARGS__, __FILE__, __LINE__);                                        \
    } while (false)
