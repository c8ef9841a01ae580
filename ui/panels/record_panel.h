#pragma once

#include "ui/panels/place_tree.h"
#include "ui/support/background.h"

#include <QTimer>

namespace fixtura::ui
{

class PageTabs;
class Workspace;

/// The current record: every field with its origin, what it refers to, and what refers to it.
class RecordPanel : public PlaceTree
{
    Q_OBJECT

public:
    RecordPanel(Workspace& workspace, PageTabs& tabs, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    QTreeWidgetItem* addGroup(const QString& title);
    void showRecord(const Snapshot& snapshot, RowRef record, const QList<Reference>& usedBy);

    PageTabs& m_tabs;
    QTimer m_pause;
    LatestJob m_job;
};

} // namespace fixtura::ui
