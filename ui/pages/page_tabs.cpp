#include "ui/pages/page_tabs.h"

#include "core/ide/lookup.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/file_page.h"
#include "ui/pages/set_page.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QDir>
#include <QPainter>

namespace fixtura::ui
{
namespace
{

QString hintWithoutTabs(const Snapshot& snapshot)
{
    if (snapshot.folders.isEmpty())
        return Tr::tr("Reading the project…");
    if (!snapshot.sets.isEmpty())
        return Tr::tr("Pick a set on the left.");
    const QString folder = QDir::cleanPath(QDir(snapshot.root).filePath(snapshot.folders.first()));
    return Tr::tr("There are no fixtures in %1.").arg(folder);
}

} // namespace

PageTabs::PageTabs(Workspace& workspace, QWidget* parent) : QTabWidget(parent), m_workspace(workspace)
{
    setDocumentMode(true);
    setTabsClosable(true);
    setMovable(true);
    setAccessibleName(Tr::tr("Open sets"));
    connect(this, &QTabWidget::tabCloseRequested, this, &PageTabs::closePage);
    connect(this, &QTabWidget::currentChanged, this, &PageTabs::moved);
    connect(this, &QTabWidget::tabBarDoubleClicked, this, [this] { m_glanced = nullptr; });
    connect(&workspace, &Workspace::navigationRequested, this, &PageTabs::goTo);
    connect(&workspace, &Workspace::snapshotChanged, this, &PageTabs::updateTabs, Qt::QueuedConnection);
    connect(&workspace.documents(), &Documents::modificationChanged, this, &PageTabs::updateTabs, Qt::QueuedConnection);
}

GridView* PageTabs::grid() const
{
    if (!page())
        return nullptr;
    return page()->grid();
}

SetPtr PageTabs::currentSet() const
{
    if (!grid())
        return nullptr;
    return grid()->rows().set();
}

QString PageTabs::currentSetName() const
{
    if (!grid())
        return {};
    return grid()->rows().setName();
}

RowRef PageTabs::currentRow() const
{
    if (!grid())
        return {};
    return grid()->currentRow();
}

QStringList PageTabs::openSets() const
{
    QStringList names;
    for (int index = 0; index < count(); ++index) {
        if (const GridView* rows = pageAt(index)->grid())
            names.append(rows->rows().setName());
    }
    if (grid())
        names.append(currentSetName());
    return names;
}

void PageTabs::reopen(const QStringList& sets)
{
    for (const QString& set : sets)
        show({set});
}

void PageTabs::addPage(Page* page)
{
    connect(page, &Page::moved, this, &PageTabs::moved);
    setCurrentIndex(addTab(page, plainTitle(page->title())));
    emit pageOpened(page);
    if (!page->grid())
        page->setFocus();
}

void PageTabs::closePage(int index)
{
    // The texts belong to the workspace, so closing a tab loses no edit.
    if (Page* page = pageAt(index)) {
        commitEditors(*window());
        removeTab(index);
        page->deleteLater();
    }
}

Page* PageTabs::pageFor(const Location& location)
{
    const Snapshot& snapshot = *m_workspace.snapshot();
    const SetPtr set = location.set.isEmpty() ? setOfPath(snapshot, location.path) : snapshot.set(location.set);
    for (int index = 0; index < count(); ++index) {
        Page* open = pageAt(index);
        const GridView* view = open->grid();
        if (set && view && view->rows().setName() == set->name)
            return open;
        if (!set && !view && open->paths().contains(location.path))
            return open;
    }
    if (set)
        addPage(new SetPage(m_workspace, set->name, m_tools));
    else if (QFileInfo(QDir(snapshot.root).filePath(location.path)).isFile())
        addPage(new FilePage(m_workspace, location.path));
    else
        return nullptr;
    updateTabs();
    return page();
}

void PageTabs::show(const Location& location)
{
    if (Page* target = pageFor(location)) {
        setCurrentWidget(target);
        target->setFocus();
        target->goTo(location);
    }
    emit moved();
}

void PageTabs::remember(QList<Location>& places) const
{
    constexpr qsizetype mostPlaces = 100;
    if (!page())
        return;
    const Location here = page()->location();
    if (here.set.isEmpty() && here.path.isEmpty())
        return;
    if (places.size() >= mostPlaces)
        places.removeFirst();
    places.append(here);
}

void PageTabs::goTo(const Location& location)
{
    remember(m_past);
    m_future.clear();
    m_glanced = nullptr;
    show(location);
}

void PageTabs::glanceAt(const QString& set)
{
    if (grid() && grid()->rows().setName() == set)
        return;
    remember(m_past);
    m_future.clear();
    const int before = count();
    Page* target = pageFor({set});
    if (!target)
        return;
    setCurrentWidget(target);
    if (count() > before)
        closePage(indexOf(std::exchange(m_glanced, target)));
}

void PageTabs::travel(QList<Location>& from, QList<Location>& to)
{
    if (from.isEmpty())
        return;
    remember(to);
    show(from.takeLast());
}

void PageTabs::updateTabs()
{
    for (int index = count() - 1; index >= 0; --index) {
        const Page* open = pageAt(index);
        const bool isModified = std::ranges::any_of(
            open->paths(), [this](const QString& path) { return m_workspace.documents().isModified(path); });
        QString title = plainTitle(open->title());
        if (isModified)
            title += u" •"_s;
        setTabText(index, title);
        if (isModified && open == m_glanced)
            m_glanced = nullptr;
        if (open->grid() && !m_workspace.snapshot()->set(open->grid()->rows().setName()))
            closePage(index);
    }
    update();
}

void PageTabs::paintEvent(QPaintEvent* event)
{
    QTabWidget::paintEvent(event);
    if (count() > 0)
        return;
    QPainter painter(this);
    painter.setPen(dimmedText(palette()));
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, hintWithoutTabs(*m_workspace.snapshot()));
}

} // namespace fixtura::ui
