#pragma once

#include "ui/pages/page.h"

#include <QPointer>
#include <QTabWidget>

namespace fixtura::ui
{

class Workspace;

/// The open pages, and the way back and forward between the places that were visited.
class PageTabs : public QTabWidget
{
    Q_OBJECT

public:
    explicit PageTabs(Workspace& workspace, QWidget* parent = nullptr);
    /// The pages go without a word to the parts of the window that have gone already.
    ~PageTabs() override { disconnect(); }
    Q_DISABLE_COPY_MOVE(PageTabs)

    /// For the tool bar of each set.
    void setTools(const QList<QAction*>& tools) { m_tools = tools; }

    void goTo(const Location& location);
    /// Shows a set without taking the focus, in a tab that the next glance reuses unless it has been worked in.
    void glanceAt(const QString& set);
    /// Opens the sets that openSets() gave, without making them places to go back to.
    void reopen(const QStringList& sets);
    void addPage(Page* page);
    void closePage(int index);

    void goBack() { travel(m_past, m_future); }
    void goForward() { travel(m_future, m_past); }
    [[nodiscard]] bool canGoBack() const { return !m_past.isEmpty(); }
    [[nodiscard]] bool canGoForward() const { return !m_future.isEmpty(); }

    [[nodiscard]] Page* page() const { return pageAt(currentIndex()); }
    /// These are null or empty unless the current page shows a set.
    [[nodiscard]] GridView* grid() const;
    [[nodiscard]] SetPtr currentSet() const;
    [[nodiscard]] QString currentSetName() const;
    [[nodiscard]] RowRef currentRow() const;
    /// The sets that have tabs, the current one last.
    [[nodiscard]] QStringList openSets() const;

signals:
    /// The current page, record or cell is another.
    void moved();
    void pageOpened(fixtura::ui::Page* page);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] Page* pageAt(int index) const { return static_cast<Page*>(widget(index)); }
    Page* pageFor(const Location& location);
    void show(const Location& location);
    void remember(QList<Location>& places) const;
    void travel(QList<Location>& from, QList<Location>& to);
    void updateTabs();

    Workspace& m_workspace;
    QList<QAction*> m_tools;
    QList<Location> m_past;
    QList<Location> m_future;
    QPointer<Page> m_glanced;
};

} // namespace fixtura::ui
