#pragma once

#include "core/base/result.h"

class QMimeData;
class QWidget;

namespace fixtura::ui
{

class MainWindow;

/// Shows the window of the project that a folder or file belongs to, making it if need be. It deletes itself on
/// closing.
Result<MainWindow*> openProject(const QString& path);

/// The same for a choice that was made in a window, which shows any error. A welcome window closes.
void openProjectFrom(QWidget* origin, const QString& path);
void askForProject(QWidget* origin);

/// The newest first.
[[nodiscard]] QStringList recentProjects();

/// The local file or folder that is being dragged, if any.
[[nodiscard]] QString droppedPath(const QMimeData& data);

} // namespace fixtura::ui
