#include "app/allocator.h"

#ifdef FIXTURA_HAS_MIMALLOC
#include "core/base/platform.h"

#include <mimalloc.h>
#endif

namespace fixtura
{

void tuneAllocator()
{
#ifdef FIXTURA_HAS_MIMALLOC
    platform::allowLargePages();
    mi_option_enable(mi_option_large_os_pages);
    mi_option_set(mi_option_eager_commit_delay, 0);
#endif
}

} // namespace fixtura
