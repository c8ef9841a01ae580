#pragma once

#include "ui/commands/commands.h"
#include "ui/workspace/workspace.h"

#include <QMainWindow>

namespace fixtura::ui
{

/// The window of one project. It only puts the parts together.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// The workspace must outlive it.
    explicit MainWindow(Workspace& workspace);

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] CommandRegistry& commands() { return m_commands; }
    /// Shows one of the project's files, once the project has been read.
    void showFile(const QString& path);

signals:
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] Parts parts();
    void addCommands();
    void addStatus();
    void reopenTabs();
    void askForTrust();
    void showFailure(const Error& error);
    void askAboutConflict(const QString& path, const QList<TextConflict>& conflicts);
    [[nodiscard]] bool mayChangeOutside(const QStringList& paths);
    [[nodiscard]] bool mayClose();

    Workspace& m_workspace;
    PageTabs* m_tabs;
    MessageBar* m_messages;
    SetsModel* m_sets;
    Panels* m_panels = nullptr;
    CommandRegistry m_commands;
    std::vector<std::unique_ptr<Commands>> m_menus;
};

/// An open project. The window goes first, with all the parts that refer to the workspace.
struct ProjectWindow : QObject {
    /// `root` is as findProjectRoot() gives it.
    explicit ProjectWindow(const QString& root) : workspace(root) {}

    Workspace workspace;
    MainWindow window{workspace};
};

} // namespace fixtura::ui
