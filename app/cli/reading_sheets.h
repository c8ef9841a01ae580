#pragma once

#include "app/cli/command.h"
#include "core/sheets/sheet.h"

/// What `convert` and `import` share.
namespace fixtura::cli
{

[[nodiscard]] QList<QCommandLineOption> sheetOptions();
Result<SheetOptions, Stop> sheetOptionsOf(const Invocation& invocation);

[[nodiscard]] bool isStandardInput(const QString& path);
/// A file, or standard input.
Result<QByteArray> readInput(const QString& path, const Limits& limits);

void printFindingsOf(const Sheet& sheet);

} // namespace fixtura::cli
