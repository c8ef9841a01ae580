#include "core/base/ranges.h"
#include "core/records/records.h"
#include "core/renaming/dropping_ids.h"
#include "core/renaming/set_renaming.h"
#include "ui/commands/commands.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/page_tabs.h"
#include "ui/panels/panels.h"
#include "ui/panels/sets_panel.h"
#include "ui/records/drop_ids_dialog.h"
#include "ui/workspace/workspace.h"

#include <QDesktopServices>
#include <QDir>
#include <QUrl>

namespace fixtura::ui
{
namespace
{

/// The other sets whose records refer to this one's table.
QStringList setsReferringTo(const Snapshot& snapshot, const FixtureSet& set)
{
    QStringList names;
    for (const SetPtr& other : snapshot.sets) {
        if (other.get() != &set && hasItem(other->targets, set.tableName, &LinkTarget::table))
            names.append(other->name);
    }
    return names;
}

class SetCommands final : public Commands
{
public:
    SetCommands(const Parts& parts, QMenu* menu) : Commands(parts, menu), m_workspace(parts.workspace)
    {
        const auto hasSet = [this] { return currentSet() && !currentSet()->isJoin; };
        add(Command::NewSet, Tr::tr("&New Set…"), [this] { newSet(); });
        onlyIf(hasSet, add(Command::RenameSet, Tr::tr("Rena&me Set…"), [this] { askForName(); }));
        onlyIf(hasSet, add(Command::DeleteSet, Tr::tr("&Delete Set…"), [this] { confirmDeleting(); }));
        onlyIf([this] { return currentSet() && hasIdsToDrop(*currentSet()); },
               add(Command::DropIds, Tr::tr("Drop Explicit Ids…"), [this] {
                   m_workspace.whenCurrent(
                       this, [this, name = currentSet()->name] { offerToDropIds(&m_parts.window, m_workspace, name); });
               }));
        onlyIf(hasSet, add(Command::RevealSet, Tr::tr("Show in &File Manager"), [this] { reveal(); }));
        connect(parts.panels.sets, &SetsPanel::menuRequested, this, [this](const QPoint& place) {
            m_parts.commands.popUp(m_parts.window, place,
                                   {{Command::RenameSet, Command::DeleteSet, Command::RevealSet},
                                    {Command::Diagram, Command::Import, Command::ExportRows, Command::DropIds},
                                    {Command::NewSet}});
        });
    }

private:
    [[nodiscard]] SetPtr currentSet() const { return m_parts.tabs.currentSet(); }

    void newSet()
    {
        const Snapshot& snapshot = *m_workspace.snapshot();
        QStringList tables = snapshot.app->schema.tables.keys();
        tables.removeIf([&](const QString& table) { return !snapshot.setsOfTable(table).isEmpty(); });
        askForText(&m_parts.window, Tr::tr("New set"), Tr::tr("The table to make fixtures for:"), tables.value(0),
                   tables, [this, tables](const QString& text) {
                       if (m_workspace.snapshot()->app->schema.table(text))
                           create(text);
                       else
                           create(onlyMatchOf(text, tables));
                   });
    }

    void create(const QString& table)
    {
        m_workspace.edit(
            Tr::tr("New set"), [table](const Snapshot& snapshot) { return createSet(snapshot, table); },
            [this, table] {
                m_parts.tabs.goTo({setNameFor(*m_workspace.snapshot(), table), u"one"_s});
            });
    }

    void askForName()
    {
        const QString name = currentSet()->name;
        askForText(&m_parts.window, Tr::tr("Rename the set %1").arg(name),
                   Tr::tr("Its new name, in its file's name and in the tests:"), name, {},
                   [this, name](const QString& newName) {
                       if (newName != name)
                           rename(name, newName);
                   });
    }

    void rename(const QString& name, const QString& newName)
    {
        const auto paths = std::make_shared<QStringList>();
        m_workspace.write(
            Tr::tr("Rename the set %1").arg(name),
            [this, name, newName, paths](const Snapshot& snapshot) {
                auto changes = renameSet(snapshot, name, newName, m_workspace.documents().unsaved());
                if (changes)
                    *paths = changes->files().keys();
                return changes;
            },
            [this, newName, paths] {
                m_workspace.announce(Tr::tr("That has changed %1.").arg(abridged(paths->join(u", "_s), 300)));
                m_parts.tabs.goTo({newName});
            });
    }

    void confirmDeleting()
    {
        const SetPtr set = currentSet();
        const QStringList paths = m_parts.tabs.page()->paths();
        QStringList details{abridged(paths.join(u", "_s), 300)};
        if (const QStringList users = setsReferringTo(*m_workspace.snapshot(), *set); !users.isEmpty())
            details.append(Tr::tr("These sets refer to it: %1.").arg(abridged(users.join(u", "_s), 300)));
        askToConfirm(&m_parts.window, Tr::tr("Delete the set %1? Undo brings it back.").arg(set->name),
                     details.join(u"\n\n"_s), Tr::tr("Delete"), [this, name = set->name] {
                         m_workspace.write(Tr::tr("Delete the set %1").arg(name),
                                           [name](const Snapshot& snapshot) { return removeSet(snapshot, name); });
                     });
    }

    void reveal()
    {
        const QString folder =
            QFileInfo(QDir(m_workspace.root()).filePath(m_parts.tabs.page()->paths().value(0))).path();
        if (!QDesktopServices::openUrl(QUrl::fromLocalFile(folder)))
            m_workspace.fail({Tr::tr("No file manager could be started."), folder});
    }

    Workspace& m_workspace;
};

} // namespace

std::unique_ptr<Commands> makeSetCommands(const Parts& parts, QMenu* menu)
{
    return std::make_unique<SetCommands>(parts, menu);
}

} // namespace fixtura::ui
