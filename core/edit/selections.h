#pragma once

#include "core/source/change_set.h"

namespace fixtura
{

/// The edits to .fixtura.yml that add the items to a named selection, which may be new. All else in the file stays.
Result<ChangeSet> addToSelection(const QString& root, const QString& name, const QStringList& items,
                                 const Sources& unsaved);

/// Makes the selections follow records of a set to their new labels.
void relabelInSelections(const QString& root, const QString& set, const QHash<QString, QString>& newLabels,
                         const Sources& unsaved, ChangeSet& edits);

void renameSetInSelections(const QString& root, const QString& set, const QString& newName, const Sources& unsaved,
                           ChangeSet& edits);

} // namespace fixtura
