#pragma once

#include <QLoggingCategory>

namespace fixtura
{

// Silent, but for broken invariants, until QT_LOGGING_RULES="fixtura.*.debug=true" turns them on.
Q_DECLARE_LOGGING_CATEGORY(assertionLog)
/// A fast path was not available, so a slower one was taken.
Q_DECLARE_LOGGING_CATEGORY(fallbackLog)
/// What the sandbox has lost of an app's code.
Q_DECLARE_LOGGING_CATEGORY(lossLog)
/// Why the facts that the app's own Rails told were not used.
Q_DECLARE_LOGGING_CATEGORY(factsLog)
/// Why a cache was not used, or not written.
Q_DECLARE_LOGGING_CATEGORY(cacheLog)
/// The starts and ends of Ruby processes.
Q_DECLARE_LOGGING_CATEGORY(rubyLog)
/// A failure that the work goes on after.
Q_DECLARE_LOGGING_CATEGORY(mishapLog)

} // namespace fixtura
