#pragma once

#include "core/resolve/snapshot.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// Gives files these texts, in UTF-8, whatever they hold now. Relative paths are taken from `root`.
/// `known` has the files that are not to be read again.
Result<ChangeSet> overwriteFiles(const QString& root, const QMap<QString, QString>& texts, const Sources& known = {});

/// The same within a project. It intends to replace the sets of those files, whatever findings follow.
Result<ChangeSet> overwriteFiles(const Snapshot& project, const QMap<QString, QString>& texts, const Sources& known);

/// The files whose present text the changes would replace.
[[nodiscard]] QStringList overwrittenPaths(const ChangeSet& changes);

/// Such a path can be written to, but must be neither read nor replaced.
[[nodiscard]] bool isDeviceOrPipe(const QString& path);

} // namespace fixtura
