#pragma once

#include "ui/records/place_tree.h"
#include "ui/support/background.h"

#include <QTimer>

class QLabel;
class QSplitter;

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

signals:
    /// The user wants a new record that refers to this one.
    void childWanted(const QPoint& globalPlace);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void showRecord();
    void showOtherRow();
    void fitForm();
    void followActivation(QTreeWidgetItem* item);
    void showOrigin();
    void findLinks();
    QTreeWidgetItem* addGroup(const QString& title);
    void showLinks(const Snapshot& snapshot, RowRef record, const QList<Reference>& usedBy);

    PageTabs& m_tabs;
    RecordForm* m_form;
    QLabel* m_origin;
    PlaceTree* m_links;
    QSplitter* m_splitter;
    /// Takes the place of the splitter for a row of a database or of a query.
    PlaceTree* m_otherRow;
    /// From then on, the splitter stays where it is.
    bool m_isSplitByHand = false;
    QTimer m_pause;
    LatestJob m_job;
};

} // namespace fixtura::ui
