#pragma once

#include "app/cli/command.h"

namespace fixtura::cli
{

/// Writes texts by their paths. It asks first if that would overwrite other content, unless --yes was given.
Result<> writeOutputs(const Invocation& invocation, const QMap<QString, QString>& texts);

} // namespace fixtura::cli
