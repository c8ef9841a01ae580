#include "core/base/assertion.h"

#include "core/base/logging.h"

#include <cstdlib>

namespace fixtura
{

void reportBrokenInvariant(const char* condition, const char* file, int line)
{
    qCCritical(assertionLog, "%s:%d: \"%s\" does not hold. This is a fault in Fixtura.", file, line, condition);
    if (qEnvironmentVariableIsSet("FIXTURA_FATAL_ASSERTS"))
        std::abort();
}

} // namespace fixtura
