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
    /// `root` is as findProjectRoot() gives it.
    explicit MainWindow(const QString& root);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    /// Shows one of the project's files, once the project has been read.
    void showFile(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] Parts parts() { return {*this, m_workspace, *m_tabs, *m_sets, *m_problems, *m_messages}; }
    [[nodiscard]] QList<QAction*> actionsNamed(const QString& names) const;
    void addDocks();
    void addCommands();
    void addStatus();
    void reopenTabs();
    void showFailure(const Error& error);
    void askAboutConflict(const QString& path);
    [[nodiscard]] bool mayClose();

    Workspace m_workspace;
    MessageBar* m_messages;
    PageTabs* m_tabs;
    SetsModel* m_sets;
    ProblemsPanel* m_problems;
};

} // namespace fixtura::ui
