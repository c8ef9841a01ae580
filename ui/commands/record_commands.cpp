#include "ui/commands/commands.h"
#include "ui/dialogs/rename_dialog.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/page_tabs.h"
#include "ui/panels/place_tree.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QVBoxLayout>

namespace fixtura::ui
{
namespace
{

/// Who, apart from the records themselves, refers to them.
QList<Reference> referrersOf(const Snapshot& snapshot, const QString& set, const QStringList& labels,
                             const Sources& unsaved)
{
    // Each record costs a pass over all links and tests, so of a large selection only the first are looked up.
    constexpr qsizetype mostRecords = 50;
    QList<Reference> references;
    for (const QString& label : labels.mid(0, mostRecords)) {
        if (const auto row = snapshot.requireRow(set, label))
            references += referencesInFixtures(snapshot, *row) + referencesInCode(snapshot, *row, unsaved);
    }
    references.removeIf(
        [&](const Reference& reference) { return reference.set == set && labels.contains(reference.label); });
    return references;
}

class RecordCommands final : public Commands
{
public:
    explicit RecordCommands(const Parts& parts) : Commands(parts, Tr::tr("&Record")), m_workspace(parts.workspace)
    {
        const auto hasSet = [this] { return grid() && grid()->rows().set() && !grid()->rows().set()->isJoin; };
        const auto hasRecord = [this, hasSet] { return hasSet() && grid()->currentRow(); };
        onlyIf(hasSet, add(
                           Command::AddRecord, Tr::tr("&Add Record…"), {Qt::CTRL | Qt::Key_Return},
                           [this] { addRecord(); }, u"add"_s));
        onlyIf(hasRecord, add(
                              Command::DuplicateRecord, Tr::tr("D&uplicate Record"), {Qt::CTRL | Qt::Key_D},
                              [this] { duplicate(); }, u"duplicate"_s));
        onlyIf(hasRecord, add(
                              Command::DeleteRecords, Tr::tr("&Delete Records…"), {Qt::CTRL | Qt::Key_Minus},
                              [this] { remove(); }, u"delete"_s));
        m_rename = onlyIf(
            hasRecord, add(Command::Rename, Tr::tr("&Rename Label…"), {Qt::CTRL | Qt::Key_R}, [this] {
                (new RenameDialog(m_workspace, setName(), grid()->currentRow().label(), &m_parts.window))->open();
            }));
        m_menu->addSeparator();
        onlyIf(hasSet, add(Command::AddColumn, Tr::tr("Add &Column…"), {}, [this] { addSlot(); }));
        onlyIf(hasRecord,
               add(Command::RenameColumn, Tr::tr("Re&name Column…"), {}, [this] { renameSlot(currentSlot()); }));
        onlyIf(hasRecord,
               add(Command::RemoveColumn, Tr::tr("Re&move Column"), {}, [this] { removeSlot(currentSlot()); }));
        connect(&parts.tabs, &PageTabs::gridOpened, this, &RecordCommands::equip);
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

    void popUp(std::initializer_list<std::initializer_list<Command>> groups, const QPoint& place)
    {
        auto* menu = new QMenu(&m_parts.window);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        m_parts.commands.addGroups(*menu, groups);
        QMetaObject::invokeMethod(
            menu, [menu, place] { menu->popup(place); }, Qt::QueuedConnection);
    }

    void equip(GridView* view)
    {
        connect(view, &GridView::renameRequested, m_rename, &QAction::trigger);
        for (QWidget* part : std::initializer_list<QWidget*>{view, view->horizontalHeader(), view->verticalHeader()})
            part->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(view, &QWidget::customContextMenuRequested, this, [this, view](const QPoint& point) {
            popUp({{Command::QuickFix, Command::Follow},
                   {Command::Cut, Command::Copy, Command::CopyWithHeaders, Command::Paste},
                   {Command::SetAbsent, Command::SetNull, Command::SetEmpty, Command::EditLarge},
                   {Command::AddRecord, Command::DuplicateRecord, Command::DeleteRecords, Command::Rename},
                   {Command::FindUsages, Command::RecordDiagram}},
                  view->viewport()->mapToGlobal(point));
        });
        connect(view->verticalHeader(), &QWidget::customContextMenuRequested, this, [this, view](const QPoint& point) {
            if (const int row = view->rowAt(point.y()); !view->selectedPositions().contains(row))
                view->selectRow(row);
            popUp({{Command::AddRecord, Command::DuplicateRecord, Command::DeleteRecords, Command::Rename},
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
                selecting(label));
        };
        const QString label = freeLabels(*set, 1).first();
        if (!set->files.isEmpty() && set->files.first()->format == Format::Csv)
            append(label);
        else
            askForText(&m_parts.window, Tr::tr("Add a record"), Tr::tr("Its label:"), label, {}, append);
    }

    void duplicate()
    {
        const QString label = grid()->currentRow().label();
        m_workspace.whenCurrent(this, [this, name = setName(), label] {
            const SetPtr set = m_workspace.snapshot()->set(name);
            const QString copy = set ? freeLabels(*set, 1, label + u"_copy"_s).first() : QString();
            m_workspace.edit(
                Tr::tr("Duplicate \"%1\"").arg(label),
                [name, label, copy](const Snapshot& snapshot) { return duplicateRecord(snapshot, name, label, copy); },
                selecting(copy));
        });
    }

    void remove()
    {
        QStringList labels;
        for (const int position : grid()->selectedPositions())
            labels.append(grid()->rows().rowAt(position).label());
        const QString title = Tr::tr("Delete %n record(s)", nullptr, int(labels.size()));
        const auto apply = [this, title, set = setName(), labels] {
            m_workspace.edit(title, [this, set, labels](const Snapshot& snapshot) {
                return removeRecords(snapshot, set, labels, m_workspace.documents().unsaved());
            });
        };
        inBackground(
            this,
            [snapshot = m_workspace.snapshot(), set = setName(), labels, unsaved = m_workspace.documents().unsaved()] {
                return referrersOf(*snapshot, set, labels, unsaved);
            },
            [this, title, labels, apply](const QList<Reference>& references) {
                if (references.isEmpty() && labels.size() == 1)
                    return apply();
                auto* dialog = new Dialog(&m_parts.window, title, Tr::tr("Delete"));
                auto* list = new PlaceTree({Tr::tr("Place"), Tr::tr("Record"), Tr::tr("Field")}, Tr::tr("References"));
                list->addReferences(nullptr, references);
                list->setRootIsDecorated(false);
                fitColumns(list, 280);
                dialog->content->addWidget(plainLabel(
                    Tr::tr("Deleting %1 leaves %n reference(s) pointing at nothing.", nullptr, int(references.size()))
                        .arg(abridged(labels.join(u", "_s), 120))));
                dialog->content->addWidget(list, 1);
                dialog->resize(620, 340);
                connect(dialog, &QDialog::accepted, this, apply);
                dialog->open();
            });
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
        const QString key =
            std::ranges::any_of(files, [&](const FilePtr& file) { return file->keys.contains(slot.key()); })
                ? slot.key()
                : slot.name;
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
};

} // namespace

std::unique_ptr<Commands> makeRecordCommands(const Parts& parts)
{
    return std::make_unique<RecordCommands>(parts);
}

} // namespace fixtura::ui
