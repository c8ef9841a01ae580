#pragma once

#include "core/load/load_backups.h"
#include "ui/commands/commands.h"
#include "ui/loading/load_controller.h"

class QProgressBar;
class QToolBar;

namespace fixtura::ui
{

/// The Database menu, the target and Load in the tool bar, and the progress in the status bar.
class DatabaseCommands final : public Commands
{
public:
    DatabaseCommands(const Parts& parts, QToolBar& toolBar);

private:
    void addProgress();
    void addSelectionCommands();
    void offerSelections(QMenu* menu);
    void saveSelection(const QStringList& items);
    [[nodiscard]] QStringList selectedRecords() const;
    void addRestoreMenu();
    void offerBackups(const QList<LoadBackups>& loads);
    void describeLoadAction();
    void browse();
    void query();
    void showResult(const QString& summary, const QStringList& warnings, LoadController::NextStep next);

    TargetBox* m_targets;
    LoadController m_controller;
    QAction* m_load = nullptr;
    QAction* m_appends = nullptr;
};

} // namespace fixtura::ui
