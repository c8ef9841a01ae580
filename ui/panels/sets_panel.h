#pragma once

#include "ui/support/background.h"

#include <QWidget>

class QLineEdit;
class QPushButton;
class QSortFilterProxyModel;
class QTreeView;

namespace fixtura::ui
{

class PageTabs;
class SetsModel;
class Workspace;

/// The tree of sets. Below it, the sets that the ticked ones refer to can be added in one click.
class SetsPanel : public QWidget
{
    Q_OBJECT

public:
    SetsPanel(Workspace& workspace, SetsModel& sets, PageTabs& tabs, QWidget* parent = nullptr);

signals:
    /// For the set that is now the current tab.
    void menuRequested(const QPoint& place);

private:
    void tickShown(bool isTicked);
    void offerNeeded();
    void followTabs();

    Workspace& m_workspace;
    SetsModel& m_sets;
    PageTabs& m_tabs;
    QSortFilterProxyModel* m_shown;
    QLineEdit* m_filter;
    QTreeView* m_tree;
    QPushButton* m_addNeeded;
    QStringList m_needed;
    LatestJob m_job;
    bool m_isFollowing = false;
};

} // namespace fixtura::ui
