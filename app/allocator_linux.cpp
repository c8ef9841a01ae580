// Tunes mimalloc for programs that build a few hundred megabytes of small values: with small pages, a large project
// spends a quarter of its time on page faults.
#include <mimalloc.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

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

#ifdef __LP64__
/// mimalloc maps each block of over 16 MB by itself, and asks for large pages only if its size is a multiple of theirs.
/// The texts and cells of large sets are such blocks, and it has no option or hook for them but this call.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" [[gnu::visibility("default")]] void* mmap(void* address, size_t size, int protection, int flags, int file,
                                                     off_t offset) noexcept
{
    constexpr size_t leastOwnBlock = size_t(16) << 20;
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    auto* memory = reinterpret_cast<void*>(syscall(SYS_mmap, address, size, protection, flags, file, offset));
    if (memory != MAP_FAILED && (flags & MAP_ANONYMOUS) != 0 && size >= leastOwnBlock)
        madvise(memory, size, MADV_HUGEPAGE);
    return memory;
}
#endif
