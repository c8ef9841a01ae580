#include "ui/panels/panels.h"

#include "ui/pages/page_tabs.h"
#include "ui/panels/changes_panel.h"
#include "ui/panels/problems_panel.h"
#include "ui/panels/record_panel.h"
#include "ui/panels/sets_panel.h"
#include "ui/support/widgets.h"

#include <QDockWidget>
#include <QMainWindow>

namespace fixtura::ui
{
namespace
{

QDockWidget* addDock(QMainWindow& window, const QString& name, const QString& title, QWidget* content,
                     Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(content);
    QObject::connect(content, &QWidget::windowTitleChanged, dock, &QWidget::setWindowTitle);
    window.addDockWidget(area, dock);
    return dock;
}

} // namespace

Panels::Panels(QMainWindow& window, Workspace& workspace, SetsModel& setsModel, PageTabs& tabs)
    : QObject(&window), sets(new SetsPanel(workspace, setsModel, tabs)), record(new RecordPanel(workspace, tabs)),
      problems(new ProblemsPanel(workspace, tabs)),
      usages(new PlaceTree({Tr::tr("Place"), Tr::tr("Record"), Tr::tr("Field")}, Tr::tr("Usages"))),
      changes(new ChangesPanel(workspace))
{
    usages->setRootIsDecorated(false);
    connect(usages, &PlaceTree::chosen, &tabs, &PageTabs::goTo);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    QDockWidget* left = addDock(window, u"sets"_s, Tr::tr("Sets"), sets, Qt::LeftDockWidgetArea);
    QDockWidget* right = addDock(window, u"record"_s, Tr::tr("Record"), record, Qt::RightDockWidgetArea);
    QDockWidget* below = addDock(window, u"problems"_s, Tr::tr("Problems"), problems, Qt::BottomDockWidgetArea);
    window.tabifyDockWidget(below, addDock(window, u"usages"_s, Tr::tr("Usages"), usages, Qt::BottomDockWidgetArea));
    window.tabifyDockWidget(below, addDock(window, u"changes"_s, Tr::tr("Changes"), changes, Qt::BottomDockWidgetArea));
    window.resizeDocks({left, right}, {window.width() * 16 / 100, window.width() * 21 / 100}, Qt::Horizontal);
    window.resizeDocks({below}, {window.height() / 4}, Qt::Vertical);
    below->hide();
    dockOf(*changes).hide();
}

QDockWidget& Panels::dockOf(const QWidget& panel)
{
    return *static_cast<QDockWidget*>(panel.parentWidget());
}

void Panels::reveal(QWidget& panel)
{
    dockOf(panel).show();
    dockOf(panel).raise();
}

QWidgetList Panels::all() const
{
    return {record, problems, usages, changes, sets};
}

void Panels::showUsages(const QString& label, const QList<Reference>& references) const
{
    usages->clearPlaces();
    usages->addReferences(nullptr, references);
    fitColumns(usages);
    usages->setWindowTitle(Tr::tr("Usages of %1 (%2)").arg(label, QString::number(references.size())));
    reveal(*usages);
    usages->setFocus();
}

} // namespace fixtura::ui
