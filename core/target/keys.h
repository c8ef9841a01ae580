#pragma once

#include "core/base/result.h"
#include "core/base/value.h"
#include "core/settings/project_options.h"

#include <functional>

namespace fixtura
{

struct ConnectionSpec;

/// The options for evaluating what goes into this database, or comes out of it. A database that is in no environment
/// counts as one of the tests.
[[nodiscard]] ProjectOptions withEnvironmentOf(const ConnectionSpec& database, ProjectOptions options);

/// For DumpOptions::decrypt. Ruby starts with the first question, and ends with the function, which must stay on one
/// thread.
[[nodiscard]] std::function<Result<Value::List>(const Value::List&)> decrypting(const QString& root,
                                                                                const ProjectOptions& options);

} // namespace fixtura
