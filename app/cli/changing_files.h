#pragma once

#include "app/cli/command.h"
#include "core/source/change_set.h"

/// The one way in which a verb changes files. Each question is answered by --yes.
namespace fixtura::cli
{

[[nodiscard]] QCommandLineOption dryRunOption();

/// Tries the changes out, and commits them unless --dry-run was given. It asks first about files outside the project's
/// repository, whose history cannot bring them back, and then `question` if there is one.
Result<> changeProject(const Invocation& invocation, OpenProject& project, const Snapshot& before,
                       const ChangeSet& changes, const QString& question = {});

/// Empty if the changes replace no text.
[[nodiscard]] QString questionAboutOverwriting(const ChangeSet& changes);

/// Writes texts to the paths that the user has given, and asks first if that would overwrite other content.
Result<> writeOutputs(const Invocation& invocation, const QMap<QString, QString>& texts);

/// A line for each line that changes, with its new text.
void printChangedLines(const ChangeSet& changes);
/// For changes that only add records: each line of those, and then their placeholders.
void printAddedLines(const ChangeSet& changes);

} // namespace fixtura::cli
