#pragma once

#include <QString>

class QWidget;

namespace fixtura::ui
{

class Workspace;

/// Shows a fixture file that is not UTF-8 in the encoding that the user picks, and makes that the project's setting.
void chooseEncoding(QWidget* parent, Workspace& workspace, const QString& path);

} // namespace fixtura::ui
