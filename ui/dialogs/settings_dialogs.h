#pragma once

#include <functional>

class QWidget;

namespace fixtura::ui
{

class Workspace;

/// Language and appearance.
void openPreferences(QWidget* parent);

/// Switches between the sandbox and the app's own Rails. The first time, and whenever the command is to be changed,
/// it asks whether the project is trusted. `settled` is called however that ends.
void chooseAppRails(QWidget* parent, Workspace& workspace, bool usesApp, bool editsCommand,
                    const std::function<void()>& settled);

void openAbout(QWidget* parent);

} // namespace fixtura::ui
