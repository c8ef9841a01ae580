// Tunes mimalloc for programs that build a few hundred megabytes of small values: with small pages, a large project
// spends a quarter of its time on page faults.
#include <mimalloc.h>
#include <sys/prctl.h>

namespace
{

void useLargePages()
{
    // Ruby turns them off for itself, which whatever a Rake task starts would inherit.
    prctl(PR_SET_THP_DISABLE, 0, 0, 0, 0);
    mi_option_enable(mi_option_large_os_pages);
    mi_option_set(mi_option_eager_commit_delay, 0);
#if MI_MALLOC_VERSION >= 210
    // What is reserved ahead would lie outside the worker's limit on memory.
    mi_option_set(mi_option_arena_reserve, 0);
#endif
}

// By the time of main(), libraries have allocated, and the first and largest stretch of memory has small pages.
[[gnu::used, gnu::section(".preinit_array")]] void (*const beforeAnyLibrary)() = useLargePages;

} // namespace
