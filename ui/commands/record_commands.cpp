#include "core/new_records/free_labels.h"
#include "core/records/children.h"
#include "ui/commands/commands.h"
#include "ui/editor/source_editor.h"
#include "ui/grid/grid_view.h"
#include "ui/grid/record_form.h"
#include "ui/pages/page_tabs.h"
#include "ui/pages/source_pane.h"
#include "ui/panels/panels.h"
#include "ui/panels/record_panel.h"
#include "ui/records/delete_dialog.h"
#include "ui/records/duplicate_dialog.h"
#include "ui/records/rename_dialog.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QMenu>

namespace fixtura::ui
{
namespace
{

class RecordCommands final : public Commands
{
public:
    explicit RecordCommands(const Parts& parts) : Commands(parts, Tr::tr("&Record")), m_workspace(parts.workspace)
    {
        const auto hasSet = [this] { return m_parts.tabs.currentSet() && !m_parts.tabs.currentSet()->isJoin; };
        const auto hasRecord = [this, hasSet] { return hasSet() && grid()->currentRow(); };
        onlyIf(hasSet, add(
                           Command::AddRecord, Tr::tr("&Add Record…"), [this] { addRecord(); }, u"add"_s));
        onlyIf(hasRecord, add(Command::AddChild, Tr::tr("Add &Here…"), [this] {
                   offerChildren(
                       grid()->viewport()->mapToGlobal(grid()->visualRect(grid()->currentIndex()).bottomLeft()));
               }));
        onlyIf(hasRecord,
               add(
                   Command::DuplicateRecord, Tr::tr("D&uplicate Record"), [this] { duplicate(); }, u"duplicate"_s));
        onlyIf(hasRecord,
               add(Command::DuplicateFamily, Tr::tr("Duplicate with De&pendents…"), [this] { duplicateFamily(); }));
        onlyIf(hasRecord, add(
                              Command::DeleteRecords, Tr::tr("&Delete Records…"), [this] { remove(); }, u"delete"_s));
        m_rename = onlyIf(
            hasRecord, add(Command::Rename, Tr::tr("&Rename Label…"), [this] {
                (new RenameDialog(m_workspace, setName(), grid()->currentRow().label(), &m_parts.window))->open();
            }));
        m_menu->addSeparator();
        m_changeCommands = makeChangeCommands(parts, m_menu);
        m_menu->addSeparator();
        onlyIf(hasSet, add(Command::AddColumn, Tr::tr("Add &Column…"), [this] { addSlot(); }));
        onlyIf(hasRecord, add(Command::RenameColumn, Tr::tr("Re&name Column…"), [this] { renameSlot(currentSlot()); }));
        onlyIf(hasRecord, add(Command::RemoveColumn, Tr::tr("Re&move Column"), [this] { removeSlot(currentSlot()); }));
        connect(&parts.tabs, &PageTabs::pageOpened, this, [this](const Page* page) {
            if (page->grid())
                equipGrid(page->grid());
            if (page->source())
                equipEditor(&page->source()->editor());
        });
        equipCells(&parts.panels.record->form());
        connect(parts.panels.record, &RecordPanel::childWanted, this, &RecordCommands::offerChildren);
    }

private:
    [[nodiscard]] GridView* grid() const { return m_parts.tabs.grid(); }
    [[nodiscard]] QString setName() const { return grid()->rows().setName(); }
    [[nodiscard]] Slot currentSlot() const { return grid()->rows().slotAt(grid()->currentIndex().column()); }

    [[nodiscard]] std::function<void()> selecting(const QString& label) const
    {
        return [view = QPointer(grid()), label] {
            if (view)
                view->select(label, {});
        };
    }

    void popUp(CommandRegistry::Groups groups, const QPoint& place)
    {
        m_parts.commands.popUp(m_parts.window, place, groups);
    }

    void equipEditor(SourceEditor* editor)
    {
        connect(editor, &SourceEditor::menuRequested, this, [this](const QPoint& place) {
            popUp({{Command::QuickFix, Command::Follow},
                   {Command::Cut, Command::Copy, Command::Paste, Command::ToggleComment},
                   {Command::FindUsages, Command::Rename}},
                  place);
        });
    }

    void equipCells(CellView* view)
    {
        view->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view, &QWidget::customContextMenuRequested, this, [this, view](const QPoint& point) {
            popUp({{Command::QuickFix, Command::Follow},
                   {Command::Cut, Command::Copy, Command::CopyWithHeaders, Command::Paste},
                   {Command::SetAbsent, Command::SetNull, Command::SetEmpty, Command::EditLarge, Command::RevertCells},
                   {Command::AddRecord, Command::AddChild, Command::DuplicateRecord, Command::DuplicateFamily,
                    Command::DeleteRecords, Command::Rename},
                   {Command::FindUsages, Command::RecordDiagram}},
                  view->viewport()->mapToGlobal(point));
        });
    }

    void equipGrid(GridView* view)
    {
        connect(view, &GridView::renameRequested, m_rename, &QAction::trigger);
        for (QHeaderView* header : {view->horizontalHeader(), view->verticalHeader()})
            header->setContextMenuPolicy(Qt::CustomContextMenu);
        equipCells(view);
        connect(view->verticalHeader(), &QWidget::customContextMenuRequested, this, [this, view](const QPoint& point) {
            if (const int row = view->rowAt(point.y()); !view->selectedPositions().contains(row))
                view->selectRow(row);
            popUp({{Command::AddRecord, Command::AddChild, Command::DuplicateRecord, Command::DuplicateFamily,
                    Command::DeleteRecords, Command::Rename, Command::RevertRecords},
                   {Command::FindUsages, Command::RecordDiagram},
                   {Command::LoadRecords, Command::SaveRecordsAsSelection}},
                  view->verticalHeader()->mapToGlobal(point));
        });
        connect(view->horizontalHeader(), &QWidget::customContextMenuRequested, this,
                [this, view](const QPoint& point) {
                    const int column = view->columnAt(point.x());
                    if (column >= 0)
                        view->setCurrentIndex(view->rows().index(std::max(view->currentIndex().row(), 0), column));
                    popUp({{Command::Sort, Command::HideColumn, Command::ShowColumns, Command::FilterRow},
                           {Command::UnusedColumns, Command::ShowIds},
                           {Command::AddColumn, Command::RenameColumn, Command::RemoveColumn}},
                          view->horizontalHeader()->mapToGlobal(point));
                });
    }

    void addRecord()
    {
        const SetPtr set = grid()->rows().set();
        const auto append = [this, name = set->name](const QString& label) {
            m_workspace.edit(
                Tr::tr("Add \"%1\"").arg(label),
                [name, label](const Snapshot& snapshot) { return addRecords(snapshot, name, {label}); },
                [label, view = QPointer(grid())] {
                    if (view) {
                        view->selectNew(label);
                        view->setFocus();
                    }
                });
        };
        const QString label = freeLabels(*set, 1).first();
        if (labelsByPosition(*set))
            append(label);
        else
            askForText(&m_parts.window, Tr::tr("Add a record"), Tr::tr("Its label:"), label, {}, append);
    }

    void duplicate()
    {
        const QString label = grid()->currentRow().label();
        m_workspace.whenCurrent(this, [this, name = setName(), label] {
            const SetPtr set = m_workspace.snapshot()->set(name);
            QString copy;
            if (set)
                copy = freeLabels(*set, 1, label + u"_copy"_s).first();
            m_workspace.edit(
                Tr::tr("Duplicate \"%1\"").arg(label),
                [name, label, copy](const Snapshot& snapshot) {
                    return duplicateRecords(snapshot, {{name, label, copy}});
                },
                selecting(copy));
        });
    }

    void duplicateFamily()
    {
        const SnapshotPtr snapshot = grid()->rows().snapshot();
        inBackground(
            this, [snapshot, record = grid()->currentRow()] { return familyOf(*snapshot, record); },
            [this, snapshot](const QList<Relative>& family) {
                (new DuplicateDialog(m_workspace, snapshot, family, &m_parts.window))->open();
            });
    }

    void offerChildren(const QPoint& place)
    {
        const RowRef parent = m_parts.tabs.currentRow();
        if (!parent)
            return;
        auto* menu = new QMenu(&m_parts.window);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const ChildKind& kind : childKindsOf(*grid()->rows().snapshot(), parent)) {
            menu->addAction(
                plainTitle(kind.set + u'\t' + kind.key), this,
                [this, set = parent.set->name, label = parent.label(), kind] { addChildOf(set, label, kind); });
        }
        if (menu->isEmpty())
            menu->addAction(Tr::tr("No table refers to this one"))->setEnabled(false);
        menu->popup(place);
        menu->setActiveAction(menu->actions().first());
    }

    void addChildOf(const QString& set, const QString& label, const ChildKind& kind)
    {
        m_workspace.whenCurrent(this, [this, set, label, kind] {
            const QString child = labelForChild(*m_workspace.snapshot(), label, kind);
            m_workspace.edit(
                Tr::tr("Add \"%1\"").arg(child),
                [=](const Snapshot& snapshot) { return addChild(snapshot, set, label, kind, child); },
                [this, kind, child] {
                    m_parts.tabs.goTo({kind.set, child});
                    if (grid())
                        grid()->selectNew(child);
                });
        });
    }

    void remove()
    {
        Removal removal{setName()};
        for (const int position : grid()->selectedPositions())
            removal.labels.append(grid()->rows().rowAt(position).label());
        deleteRecords(&m_parts.window, m_workspace, removal);
    }

    [[nodiscard]] QStringList keys() const
    {
        QStringList list;
        for (int column = 0; column < grid()->rows().columnCount(); ++column)
            list.append(grid()->rows().slotAt(column).key());
        return list;
    }

    void addSlot()
    {
        askForText(&m_parts.window, Tr::tr("Add a column"), Tr::tr("The column to give every record that lacks it:"),
                   {}, keys(), [this, set = setName()](const QString& name) {
                       m_workspace.edit(Tr::tr("Add the column %1").arg(name), [set, name](const Snapshot& snapshot) {
                           return addColumn(snapshot, set, name);
                       });
                   });
    }

    void renameSlot(const Slot& slot)
    {
        const QList<FilePtr>& files = grid()->rows().set()->files;
        const auto usesKey = [&](const FilePtr& file) { return file->keys.contains(slot.key()); };
        QString key = slot.name;
        if (std::ranges::any_of(files, usesKey))
            key = slot.key();
        askForText(&m_parts.window, Tr::tr("Rename the column %1").arg(key), Tr::tr("Its new name, in every record:"),
                   key, keys(), [this, set = setName(), key](const QString& name) {
                       if (name != key)
                           m_workspace.edit(Tr::tr("Rename the column %1").arg(key),
                                            [set, key, name](const Snapshot& snapshot) {
                                                return renameColumn(snapshot, set, key, name);
                                            });
                   });
    }

    void removeSlot(const Slot& slot)
    {
        m_workspace.edit(Tr::tr("Remove the column %1").arg(slot.key()),
                         [set = setName(), name = slot.name](const Snapshot& snapshot) {
                             return removeColumn(snapshot, set, name);
                         });
    }

    Workspace& m_workspace;
    QAction* m_rename = nullptr;
    std::unique_ptr<Commands> m_changeCommands;
};

} // namespace

std::unique_ptr<Commands> makeRecordCommands(const Parts& parts)
{
    return std::make_unique<RecordCommands>(parts);
}

} // namespace fixtura::ui
