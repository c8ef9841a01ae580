#include "ui/commands/commands.h"
#include "ui/grid/column_layout.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/diagram_page.h"
#include "ui/pages/page_tabs.h"
#include "ui/pages/set_page.h"
#include "ui/pages/source_pane.h"
#include "ui/panels/changes_panel.h"
#include "ui/panels/panels.h"
#include "ui/panels/problems_panel.h"
#include "ui/panels/record_panel.h"
#include "ui/panels/sets_panel.h"
#include "ui/workspace/workspace.h"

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
        onlyIf(hasGrid, add(Command::ShowRows, Tr::tr("Rows"), inMode(SetPage::Mode::Rows)));
        onlyIf(hasGrid, add(Command::ShowSource, Tr::tr("Source"), inMode(SetPage::Mode::Source)));
        onlyIf(hasGrid, add(Command::ShowBoth, Tr::tr("Both"), inMode(SetPage::Mode::Both)));
        add(Command::NextPane, Tr::tr("&Next Pane"), [this] { focusNextPane(); });
        m_menu->addSeparator();
        onlyIf(hasGrid, add(
                            Command::FilterRow, Tr::tr("&Filter Row"),
                            [this] { grid()->setFilterRowVisible(!grid()->isFilterRowVisible()); }, u"filter"_s));
        addFilter(Command::ChangedRecords, Tr::tr("Only &Changed Records"), &Arrangement::isOnlyChanged,
                  Tr::tr("These records differ from git's HEAD. The Changes panel lists the removed ones too."));
        addFilter(
            Command::UnusedRecords, Tr::tr("Only &Unused Records"), &Arrangement::isOnlyUnused,
            Tr::tr(
                "No test names these records, and no used record refers to them. A test may still count or query them."));
        onlyIf(hasCell, add(Command::Sort, Tr::tr("&Sort by This Column"),
                            [this] { grid()->cycleSort(grid()->currentIndex().column()); }));
        onlyIf(hasCell, add(Command::HideColumn, Tr::tr("&Hide This Column"),
                            [this] { grid()->columns().setHidden(grid()->currentIndex().column(), true); }));
        onlyIf(hasGrid,
               add(Command::ShowColumns, Tr::tr("Show &All Columns"), [this] { grid()->columns().showAll(); }));
        addColumnSwitches();
        m_menu->addSeparator();
        add(
            Command::Diagram, Tr::tr("&Diagram Around This Set"),
            [this] { showDiagram({m_parts.tabs.currentSetName()}); }, u"diagram"_s);
        onlyIf(hasCell, add(Command::RecordDiagram, Tr::tr("Diagram Around This &Record"),
                            [this] { showDiagram(Location::of(m_parts.tabs.currentRow())); }));
        m_menu->addSeparator();
        addPanelSwitch(Command::ShowSets, Tr::tr("Sets"), *parts.panels.sets);
        addPanelSwitch(Command::ShowRecord, Tr::tr("Record"), *parts.panels.record);
        addPanelSwitch(Command::ShowProblems, Tr::tr("Problems"), *parts.panels.problems);
        addPanelSwitch(Command::ShowUsages, Tr::tr("Usages"), *parts.panels.usages);
        addPanelSwitch(Command::ShowChanges, Tr::tr("Changes"), *parts.panels.changes);
    }

private:
    [[nodiscard]] GridView* grid() const { return m_parts.tabs.grid(); }

    void addFilter(Command id, const QString& text, bool Arrangement::*isOn, const QString& explanation)
    {
        QAction* action = add(id, text, [this, isOn, explanation] {
            Arrangement next = grid()->rows().arrangement();
            next.*isOn = !(next.*isOn);
            grid()->rows().arrange(next);
            if (next.*isOn)
                m_parts.workspace.announce(explanation);
        });
        onlyIf([this] { return grid() != nullptr; }, action)->setCheckable(true);
        connect(&m_parts.tabs, &PageTabs::moved, this,
                [this, action, isOn] { action->setChecked(grid() && grid()->rows().arrangement().*isOn); });
    }

    void addColumnSwitches()
    {
        QAction* unused = add(Command::UnusedColumns, Tr::tr("Columns That &No Record Gives"),
                              [this] { grid()->columns().setUnfolded(!grid()->columns().isUnfolded()); });
        QAction* ids = add(Command::ShowIds, Tr::tr("&Ids Beside Labels"),
                           [this] { grid()->columns().setShowsIds(!grid()->columns().showsIds()); });
        ids->setIconText(Tr::tr("Ids"));
        for (QAction* action : {unused, ids})
            onlyIf([this] { return grid() != nullptr; }, action)->setCheckable(true);
        connect(&m_parts.tabs, &PageTabs::moved, this, [this, unused, ids] {
            if (!grid())
                return;
            const ColumnLayout& columns = grid()->columns();
            unused->setChecked(columns.isUnfolded());
            unused->setIconText(Tr::tr("%n unused column(s)", nullptr, columns.foldableCount()));
            unused->setVisible(columns.foldableCount() > 0);
            ids->setChecked(columns.showsIds());
        });
    }

    void addPanelSwitch(Command id, const QString& text, QWidget& panel)
    {
        QDockWidget& dock = Panels::dockOf(panel);
        QAction* action = add(id, text, [&dock, &panel] {
            if (dock.isHidden()) {
                Panels::reveal(panel);
                panel.setFocus();
            } else {
                dock.hide();
            }
        });
        action->setCheckable(true);
        connect(dock.toggleViewAction(), &QAction::toggled, action, &QAction::setChecked);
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
        Page* page = m_parts.tabs.page();
        QWidgetList panes{page};
        if (page && page->grid())
            panes = {page->grid(), page->source()};
        panes += m_parts.panels.all();
        panes.removeIf([](const QWidget* pane) { return !pane || pane->visibleRegion().isEmpty(); });
        const QWidget* focus = m_parts.window.focusWidget();
        qsizetype next = 0;
        for (qsizetype index = 0; index < panes.size(); ++index) {
            if (panes[index] == focus || panes[index]->isAncestorOf(focus)) {
                next = (index + 1) % panes.size();
                break;
            }
        }
        if (!panes.isEmpty())
            panes[next]->setFocus();
    }
};

} // namespace

std::unique_ptr<Commands> makeViewCommands(const Parts& parts)
{
    return std::make_unique<ViewCommands>(parts);
}

} // namespace fixtura::ui
