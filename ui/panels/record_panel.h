#pragma once

#include "ui/dialogs/place_tree.h"
#include "ui/support/background.h"

#include <QTimer>

class QLabel;

namespace fixtura::ui
{

class PageTabs;
class RecordForm;
class Workspace;

/// The current record as a form, above what it refers to and what refers to it.
class RecordPanel : public QWidget
{
    Q_OBJECT

public:
    RecordPanel(Workspace& workspace, PageTabs& tabs, QWidget* parent = nullptr);

    [[nodiscard]] RecordForm& form() const { return *m_form; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showRecord();
    void showOrigin();
    void findLinks();
    QTreeWidgetItem* addGroup(const QString& title);
    void showLinks(const Snapshot& snapshot, RowRef record, const QList<Reference>& usedBy);

    PageTabs& m_tabs;
    RecordForm* m_form;
    QLabel* m_origin;
    PlaceTree* m_links;
    QTimer m_pause;
    LatestJob m_job;
};

} // namespace fixtura::ui
