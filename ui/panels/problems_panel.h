#pragma once

#include "core/source/finding.h"

#include <QWidget>

class QMenu;
class QToolButton;
class QTreeView;

namespace fixtura::ui
{

class FindingsModel;
class Workspace;

/// Every finding of the project, each leading to its place and offering its fixes. Its title carries the count.
class ProblemsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ProblemsPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// Goes to the next problem, or with -1 to the one before.
    void step(int direction);
    /// The selected finding, if the list has the focus.
    [[nodiscard]] Findings focusedFindings() const;

private:
    void refresh();
    void offerFixes();
    void goTo(const QModelIndex& index);
    [[nodiscard]] Findings selected() const;

    Workspace& m_workspace;
    FindingsModel* m_model;
    QTreeView* m_list;
    QAction* m_showsNotes;
    QToolButton* m_fix;
};

/// Fills a menu with the fixes of these findings. Picking one is a step of the history.
void addFixes(QMenu& menu, Workspace& workspace, const Findings& findings);

} // namespace fixtura::ui
