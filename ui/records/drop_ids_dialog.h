#pragma once

#include <QString>

class QWidget;

namespace fixtura::ui
{

class Workspace;

/// Shows each line that dropping the set's ids would change, and does so if the user agrees.
void offerToDropIds(QWidget* parent, Workspace& workspace, const QString& set);

} // namespace fixtura::ui
