#pragma once

#include "core/source/finding.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;
class QTreeView;

namespace fixtura::ui
{

class FindingsModel;
class PageTabs;
class Workspace;

/// The project's findings by cause, each leading to its place and offering its fixes.
class ProblemsPanel : public QWidget
{
    Q_OBJECT

public:
    ProblemsPanel(Workspace& workspace, PageTabs& tabs, QWidget* parent = nullptr);

    /// Goes to the next problem, or with -1 to the one before.
    void step(int direction);
    /// The selected finding, if the list has the focus.
    [[nodiscard]] Findings focusedFindings() const;

private:
    [[nodiscard]] QWidget* makeToolBar();
    [[nodiscard]] bool passesFilters(const Finding& finding) const;
    void refresh();
    void showKeepingPlace(const Findings& findings);
    void offerFixes();
    void fixAll();
    void goTo(const QModelIndex& index);
    [[nodiscard]] Findings selected() const;
    /// Those that share the selected one's cause and have a fix.
    [[nodiscard]] Findings fixableAlike() const;

    Workspace& m_workspace;
    PageTabs& m_tabs;
    FindingsModel* m_model;
    QTreeView* m_list;
    QLabel* m_allClear;
    QLineEdit* m_filter;
    QAction* m_thisSetOnly;
    QAction* m_showsNotes;
    QToolButton* m_fix;
    QAction* m_fixAll;
};

} // namespace fixtura::ui
