#include "ui/commands/command.h"

#include <QAction>
#include <QMetaEnum>
#include <QWidget>

namespace fixtura::ui
{

void CommandRegistry::add(Command id, QAction* action)
{
    Q_ASSERT(!m_actions.contains(id));
    QString name = QString::fromLatin1(QMetaEnum::fromType<Command>().valueToKey(int(id)));
    name[0] = name[0].toLower();
    action->setObjectName(name);
    m_actions.insert(id, action);
    connect(action, &QAction::triggered, this, [this, id] { emit triggered(id); });
}

QAction* CommandRegistry::action(Command id) const
{
    Q_ASSERT(m_actions.contains(id));
    return m_actions.value(id);
}

QList<QAction*> CommandRegistry::actions(std::initializer_list<Command> ids) const
{
    QList<QAction*> list;
    for (const Command id : ids)
        list.append(action(id));
    return list;
}

void CommandRegistry::addGroups(QWidget& target, std::initializer_list<std::initializer_list<Command>> groups) const
{
    for (const auto group : groups) {
        if (!target.actions().isEmpty())
            target.addAction(QString())->setSeparator(true);
        target.addActions(actions(group));
    }
}

} // namespace fixtura::ui
