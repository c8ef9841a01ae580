#include "ui/windows.h"

#include "core/settings/user_settings.h"
#include "core/source/files.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QDir>
#include <QMessageBox>
#include <QMimeData>

namespace fixtura::ui
{

Result<MainWindow*> openProject(const QString& path)
{
    constexpr qsizetype mostRecent = 10;
    const auto root = QFileInfo(path).isDir() ? findMeantProject(path) : findProjectRoot(path);
    FIXTURA_TRY(root);
    MainWindow* window = nullptr;
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        auto* open = qobject_cast<MainWindow*>(widget);
        if (open && open->isVisible() && open->workspace().root() == *root)
            window = open;
    }
    if (!window) {
        auto* project = new ProjectWindow(*root);
        window = &project->window;
        QObject::connect(window, &MainWindow::closed, project, &QObject::deleteLater);
    }
    if (QFileInfo(path).isFile())
        window->showFile(inRealFolder(path));
    window->show();
    window->raise();
    window->activateWindow();
    QStringList recent = QStringList{*root} + recentProjects();
    recent.removeDuplicates();
    UserSettings().setValue(u"recent"_s, recent.mid(0, mostRecent));
    return window;
}

void openProjectFrom(QWidget* origin, const QString& path)
{
    if (const auto window = openProject(path); !window) {
        QMessageBox box(QMessageBox::Warning, u"Fixtura"_s, window.error().toString(), QMessageBox::Ok, origin);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    } else if (!qobject_cast<MainWindow*>(origin)) {
        origin->close();
    }
}

void askForProject(QWidget* origin)
{
    askForFolder(origin, Tr::tr("Open a Rails app or a folder of fixtures"),
                 [origin](const QString& path) { openProjectFrom(origin, path); });
}

QStringList recentProjects()
{
    QStringList roots = UserSettings().value(u"recent"_s).toStringList();
    roots.removeIf([](const QString& root) { return !QFileInfo::exists(root); });
    return roots;
}

QString droppedPath(const QMimeData& data)
{
    return data.urls().value(0).toLocalFile();
}

} // namespace fixtura::ui
