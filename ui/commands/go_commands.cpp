#include "core/ide/queries.h"
#include "ui/commands/commands.h"
#include "ui/dialogs/quick_open.h"
#include "ui/editor/source_editor.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/page_tabs.h"
#include "ui/panels/panels.h"
#include "ui/panels/problems_panel.h"
#include "ui/workspace/workspace.h"

#include <QMenuBar>

namespace fixtura::ui
{
namespace
{

void collectCommands(const QList<QAction*>& actions, QList<QAction*>& commands)
{
    for (QAction* action : actions) {
        if (action->menu())
            collectCommands(action->menu()->actions(), commands);
        else if (action->isEnabled() && !action->objectName().isEmpty())
            commands.append(action);
    }
}

class GoCommands final : public Commands
{
public:
    explicit GoCommands(const Parts& parts) : Commands(parts, Tr::tr("&Go")), m_tabs(parts.tabs)
    {
        const auto hasRecord = [this] { return bool(m_tabs.currentRow()); };
        add(
            Command::FindAnything, Tr::tr("Find &Anything…"),
            [this] {
                QList<QAction*> commands;
                collectCommands(m_parts.window.menuBar()->actions(), commands);
                (new QuickOpen(m_parts.workspace, commands, &m_parts.window))->open();
            },
            u"search"_s);
        m_menu->addSeparator();
        onlyIf([this] { return m_tabs.canGoBack(); },
               add(
                   Command::Back, Tr::tr("&Back"), [this] { m_tabs.goBack(); }, u"back"_s));
        onlyIf([this] { return m_tabs.canGoForward(); },
               add(
                   Command::Forward, Tr::tr("&Forward"), [this] { m_tabs.goForward(); }, u"forward"_s));
        onlyIf([this] { return m_tabs.page() && m_tabs.page()->source(); },
               add(Command::Follow, Tr::tr("Follow &Reference"), [this] { follow(); }));
        onlyIf(hasRecord, add(Command::FindUsages, Tr::tr("Find &Usages"), [this] { findUsages(); }));
        m_menu->addSeparator();
        add(Command::NextProblem, Tr::tr("&Next Problem"), [this] { stepProblem(1); });
        add(Command::PreviousProblem, Tr::tr("&Previous Problem"), [this] { stepProblem(-1); });
        add(Command::NextTab, Tr::tr("Next Tab"), [this] { switchTab(1); });
        add(Command::PreviousTab, Tr::tr("Previous Tab"), [this] { switchTab(-1); });
    }

private:
    void stepProblem(int direction)
    {
        Panels::reveal(*m_parts.panels.problems);
        m_parts.panels.problems->step(direction);
    }

    void switchTab(int step)
    {
        m_tabs.setCurrentIndex((m_tabs.currentIndex() + step + m_tabs.count()) % std::max(m_tabs.count(), 1));
    }

    void follow()
    {
        if (auto* editor = qobject_cast<SourceEditor*>(m_parts.window.focusWidget()))
            return editor->goToDefinition();
        if (CellView* view = currentCells())
            view->followLink(view->currentCell());
    }

    void findUsages()
    {
        const RowRef record = m_tabs.currentRow();
        m_job.start(
            this,
            [snapshot = m_tabs.grid()->rows().snapshot(), record, unsaved = m_parts.workspace.documents().unsaved()] {
                return referencesTo(*snapshot, record, unsaved);
            },
            [this, label = record.label()](const QList<Reference>& references) {
                m_parts.panels.showUsages(label, references);
            });
    }

    PageTabs& m_tabs;
    LatestJob m_job;
};

} // namespace

std::unique_ptr<Commands> makeGoCommands(const Parts& parts)
{
    return std::make_unique<GoCommands>(parts);
}

} // namespace fixtura::ui
