#pragma once

#include "core/resolve/snapshot.h"

#include <QMap>

namespace fixtura
{

/// The new texts, by path, that give a set another name and the same rows. An empty text removes its file. The
/// accessors in tests and the selections follow, and the set names its model if the new name does not lead there.
Result<QMap<QString, QString>> renameSet(const Snapshot& snapshot, const QString& name, const QString& newName,
                                         const Sources& unsaved);

} // namespace fixtura
