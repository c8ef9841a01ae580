#include "ui/commands/command.h"

#include "core/base/assertion.h"

#include <QAction>
#include <QMenu>
#include <QMetaEnum>

namespace fixtura::ui
{
namespace
{

QAction::MenuRole menuRoleOf(Command id)
{
    switch (id) {
    case Command::Quit: return QAction::QuitRole;
    case Command::Preferences: return QAction::PreferencesRole;
    case Command::About: return QAction::AboutRole;
    // Qt would otherwise guess a role from the translated text.
    default: return QAction::NoRole;
    }
}

} // namespace

void CommandRegistry::add(Command id, QAction* action)
{
    FIXTURA_ASSERT(!m_actions.contains(id));
    QString name = QString::fromLatin1(QMetaEnum::fromType<Command>().valueToKey(int(id)));
    name[0] = name[0].toLower();
    action->setObjectName(name);
    action->setMenuRole(menuRoleOf(id));
    m_actions.insert(id, action);
}

QAction* CommandRegistry::action(Command id) const
{
    FIXTURA_ASSERT(m_actions.contains(id));
    return m_actions.value(id);
}

QList<QAction*> CommandRegistry::actions(std::initializer_list<Command> ids) const
{
    QList<QAction*> list;
    for (const Command id : ids)
        list.append(action(id));
    return list;
}

void CommandRegistry::popUp(QWidget& window, const QPoint& place, Groups groups) const
{
    auto* menu = new QMenu(&window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addGroups(*menu, groups);
    // Queued, so that the click has first moved the focus, which decides what is enabled.
    QMetaObject::invokeMethod(
        menu, [menu, place] { menu->popup(place); }, Qt::QueuedConnection);
}

void CommandRegistry::addGroups(QWidget& target, Groups groups) const
{
    for (const auto group : groups) {
        if (!target.actions().isEmpty())
            target.addAction(QString())->setSeparator(true);
        target.addActions(actions(group));
    }
}

} // namespace fixtura::ui
