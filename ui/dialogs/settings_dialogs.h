#pragma once

#include <functional>

#include <QtGlobal>

class QWidget;

namespace fixtura::ui
{

class Workspace;

/// Language and appearance.
void openPreferences(QWidget* parent);

enum class RailsChoice : quint8 {
    Sandbox,
    OwnRails,
    /// The app's own Rails too, but the user wants to edit the command that starts it.
    OtherCommand,
};

/// Switches between the sandbox and the app's own Rails. The first time, and whenever the command is to be changed,
/// it asks whether the project is trusted. `settled` is called however that ends.
void chooseAppRails(QWidget* parent, Workspace& workspace, RailsChoice choice, const std::function<void()>& settled);

void openAbout(QWidget* parent);

} // namespace fixtura::ui
