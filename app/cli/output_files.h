#pragma once

#include "app/cli/command.h"
#include "core/source/text_edit.h"

namespace fixtura::cli
{

/// Writes texts by their paths. It asks first if that would overwrite other content, unless --yes was given.
Result<> writeOutputs(const Invocation& invocation, const QMap<QString, QString>& texts);

/// Names those of the paths that lead out of the project's repository, whose history cannot bring them back.
/// On a terminal it then asks, unless --yes was given.
Result<> nameOutsideFiles(const Invocation& invocation, const QString& root, const QStringList& paths);

/// Saves the edited files, all or none.
Result<> saveEdits(const Invocation& invocation, const QString& root, const QList<FileEdits>& files);

} // namespace fixtura::cli
