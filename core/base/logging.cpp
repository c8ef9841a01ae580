#include "core/base/logging.h"

namespace fixtura
{

Q_LOGGING_CATEGORY(assertionLog, "fixtura.assertions", QtWarningMsg)
Q_LOGGING_CATEGORY(fallbackLog, "fixtura.fallbacks", QtWarningMsg)
Q_LOGGING_CATEGORY(lossLog, "fixtura.losses", QtWarningMsg)
Q_LOGGING_CATEGORY(factsLog, "fixtura.facts", QtWarningMsg)
Q_LOGGING_CATEGORY(cacheLog, "fixtura.cache", QtWarningMsg)
Q_LOGGING_CATEGORY(rubyLog, "fixtura.ruby", QtWarningMsg)
Q_LOGGING_CATEGORY(mishapLog, "fixtura.mishaps", QtWarningMsg)

} // namespace fixtura
