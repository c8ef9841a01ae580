#include "ui/commands/commands.h"

#include "ui/commands/shortcuts.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/page_tabs.h"
#include "ui/support/message_bar.h"

#include <QApplication>
#include <QMenuBar>

namespace fixtura::ui
{

Commands::Commands(const Parts& parts, const QString& title) : Commands(parts, parts.window.menuBar()->addMenu(title))
{
}

Commands::Commands(const Parts& parts, QMenu* menu) : m_parts(parts), m_menu(menu)
{
    connect(&parts.tabs, &PageTabs::moved, this, &Commands::updateEnabled);
    connect(qApp, &QApplication::focusChanged, this, &Commands::updateEnabled);
}

QAction* Commands::add(Command id, const QString& text, const std::function<void()>& run, const QString& iconName)
{
    QAction* action = make(id, text, run, iconName);
    m_menu->addAction(action);
    return action;
}

QAction* Commands::make(Command id, const QString& text, const std::function<void()>& run, const QString& iconName)
{
    const auto trigger = [this, run] {
        m_parts.messages.hide();
        commitEditors(m_parts.window);
        run();
    };
    QAction* action = makeAction(m_menu, {}, text, shortcutsOf(id), trigger, iconName);
    m_parts.commands.add(id, action);
    return action;
}

QAction* Commands::onlyIf(const std::function<bool()>& condition, QAction* action)
{
    m_conditions.append({action, condition});
    action->setEnabled(condition());
    return action;
}

void Commands::updateEnabled()
{
    for (const auto& [action, condition] : std::as_const(m_conditions))
        action->setEnabled(condition());
}

CellView* Commands::focusedCells() const
{
    auto* view = qobject_cast<CellView*>(m_parts.window.focusWidget());
    if (!view || !m_parts.tabs.grid())
        return nullptr;
    if (view != m_parts.tabs.grid() && !view->currentCell().isValid())
        return nullptr;
    return view;
}

CellView* Commands::currentCells() const
{
    if (CellView* view = focusedCells())
        return view;
    return m_parts.tabs.grid();
}

} // namespace fixtura::ui
