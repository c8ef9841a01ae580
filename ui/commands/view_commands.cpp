#include "ui/commands/commands.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/diagram_page.h"
#include "ui/pages/page_tabs.h"
#include "ui/pages/set_page.h"
#include "ui/pages/source_pane.h"

#include <QDockWidget>
#include <QMenu>

namespace fixtura::ui
{
namespace
{

class ViewCommands final : public Commands
{
public:
    explicit ViewCommands(const Parts& parts) : Commands(parts, Tr::tr("&View"))
    {
        const auto hasGrid = [this] { return grid() != nullptr; };
        const auto hasCell = [this] { return bool(m_parts.tabs.currentRow()); };
        const auto inMode = [this](SetPage::Mode mode) {
            return [this, mode] { static_cast<SetPage*>(m_parts.tabs.page())->setMode(mode); };
        };
        onlyIf(hasGrid, add(Command::ShowRows, Tr::tr("Rows"), {Qt::CTRL | Qt::Key_1}, inMode(SetPage::Mode::Rows)));
        onlyIf(hasGrid,
               add(Command::ShowSource, Tr::tr("Source"), {Qt::CTRL | Qt::Key_2}, inMode(SetPage::Mode::Source)));
        onlyIf(hasGrid, add(Command::ShowBoth, Tr::tr("Both"), {Qt::CTRL | Qt::Key_3}, inMode(SetPage::Mode::Both)));
        add(Command::NextPane, Tr::tr("&Next Pane"), {Qt::Key_F6}, [this] { focusNextPane(); });
        m_menu->addSeparator();
        onlyIf(hasGrid, add(
                            Command::FilterRow, Tr::tr("&Filter Row"), {Qt::CTRL | Qt::SHIFT | Qt::Key_F},
                            [this] { grid()->setFilterRowVisible(!grid()->isFilterRowVisible()); }, u"filter"_s));
        onlyIf(hasCell, add(Command::Sort, Tr::tr("&Sort by This Column"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                            [this] { grid()->cycleSort(grid()->currentIndex().column()); }));
        onlyIf(hasCell, add(Command::HideColumn, Tr::tr("&Hide This Column"), {},
                            [this] { grid()->setSlotHidden(grid()->currentIndex().column(), true); }));
        onlyIf(hasGrid, add(Command::ShowColumns, Tr::tr("Show &All Columns"), {}, [this] { showAllColumns(); }));
        m_menu->addSeparator();
        add(
            Command::Diagram, Tr::tr("&Diagram of the Sets"), {Qt::CTRL | Qt::Key_G}, [this] { showDiagram({}); },
            u"diagram"_s);
        onlyIf(hasCell,
               add(Command::RecordDiagram, Tr::tr("Diagram Around This &Record"), {Qt::CTRL | Qt::SHIFT | Qt::Key_G},
                   [this] { showDiagram(Location::of(m_parts.tabs.currentRow())); }));
        m_menu->addSeparator();
        for (const QDockWidget* dock : parts.window.findChildren<QDockWidget*>())
            m_menu->addAction(dock->toggleViewAction());
    }

private:
    [[nodiscard]] GridView* grid() const { return m_parts.tabs.grid(); }

    void showAllColumns()
    {
        for (int column = 0; column < grid()->rows().columnCount(); ++column) {
            if (grid()->isColumnHidden(column))
                grid()->setSlotHidden(column, false);
        }
    }

    void showDiagram(const Location& subject)
    {
        for (DiagramPage* old : m_parts.tabs.findChildren<DiagramPage*>())
            m_parts.tabs.closePage(m_parts.tabs.indexOf(old));
        m_parts.tabs.addPage(new DiagramPage(m_parts.workspace, subject));
    }

    /// The grid and the source both keep Tab for themselves.
    void focusNextPane()
    {
        const Page* page = m_parts.tabs.page();
        QWidgetList panes =
            page && page->grid() ? QWidgetList{page->grid(), page->source()} : QWidgetList{m_parts.tabs.page()};
        for (const QDockWidget* dock : m_parts.window.findChildren<QDockWidget*>())
            panes.append(dock->widget());
        panes.removeIf([](const QWidget* pane) { return !pane || pane->visibleRegion().isEmpty(); });
        const QWidget* focus = m_parts.window.focusWidget();
        const auto current = std::ranges::find_if(
            panes, [&](const QWidget* pane) { return pane == focus || pane->isAncestorOf(focus); });
        if (!panes.isEmpty())
            panes[current == panes.end() ? 0 : (current - panes.begin() + 1) % panes.size()]->setFocus();
    }
};

} // namespace

std::unique_ptr<Commands> makeViewCommands(const Parts& parts)
{
    return std::make_unique<ViewCommands>(parts);
}

} // namespace fixtura::ui
