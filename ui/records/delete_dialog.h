#pragma once

#include "core/records/removal.h"

class QWidget;

namespace fixtura::ui
{

class Workspace;

/// Deletes one record that nothing refers to at once. Otherwise it asks, and offers to repoint or delete the referrers.
void deleteRecords(QWidget* parent, Workspace& workspace, const Removal& removal);

} // namespace fixtura::ui
