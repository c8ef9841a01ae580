#pragma once

namespace fixtura
{

/// Asks for large pages where the program has mimalloc. With small ones, a large project spends much of its time on
/// page faults.
void tuneAllocator();

} // namespace fixtura
