#include "ui/commands/commands.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/page_tabs.h"
#include "ui/panels/changes_panel.h"
#include "ui/panels/panels.h"
#include "ui/workspace/workspace.h"

#include <QMenu>

namespace fixtura::ui
{
namespace
{

using CellsBySet = QMap<QString, QList<RevertedCell>>;

class ChangeCommands final : public Commands
{
public:
    ChangeCommands(const Parts& parts, QMenu* menu) : Commands(parts, menu), m_panel(*parts.panels.changes)
    {
        const auto mayRevert = [this] {
            return m_parts.workspace.headChanges().head() && (isInPanel() || m_parts.tabs.currentRow());
        };
        onlyIf(mayRevert,
               add(Command::RevertCells, Tr::tr("Revert &Values to HEAD"), [this] { revert(chosenCells()); }));
        onlyIf(mayRevert,
               add(Command::RevertRecords, Tr::tr("Rever&t Records to HEAD"), [this] { revert(chosenRecords()); }));
        connect(&parts.workspace.headChanges(), &HeadChanges::changed, this, &ChangeCommands::updateEnabled);
        connect(&m_panel, &QWidget::customContextMenuRequested, this, [this](const QPoint& point) {
            m_parts.commands.popUp(m_parts.window, m_panel.viewport()->mapToGlobal(point),
                                   {{Command::RevertCells, Command::RevertRecords}});
        });
    }

private:
    [[nodiscard]] bool isInPanel() const { return m_parts.window.focusWidget() == &m_panel; }

    [[nodiscard]] CellsBySet chosenCells() const
    {
        if (isInPanel())
            return m_panel.selectedChanges();
        const CellView* view = currentCells();
        const SetModel& rows = view->rows();
        CellsBySet cells;
        for (const QModelIndex& cell : view->selectedCells())
            cells[rows.setName()].append({rows.rowAt(cell.row()).label(), rows.slotAt(cell.column()).name});
        return cells;
    }

    [[nodiscard]] CellsBySet chosenRecords() const
    {
        CellsBySet records = chosenCells();
        for (QList<RevertedCell>& cells : records) {
            for (RevertedCell& cell : cells)
                cell.column.clear();
        }
        return records;
    }

    void revert(const CellsBySet& cells)
    {
        const auto make =
            [cells, head = m_parts.workspace.headChanges().head()](const Snapshot& snapshot) -> Result<ChangeSet> {
            ChangeSet all;
            for (auto set = cells.cbegin(); set != cells.cend(); ++set) {
                const auto edits = revertCells(*head, snapshot, set.key(), *set);
                FIXTURA_TRY(edits);
                all.add(*edits);
            }
            if (all.isEmpty())
                return Error{Tr::tr("Nothing that is selected can be reverted. To revert an added record, choose "
                                    "Revert Records to HEAD.")};
            return all;
        };
        m_parts.workspace.edit(Tr::tr("Revert to HEAD"), make);
    }

    ChangesPanel& m_panel;
};

} // namespace

std::unique_ptr<Commands> makeChangeCommands(const Parts& parts, QMenu* menu)
{
    return std::make_unique<ChangeCommands>(parts, menu);
}

} // namespace fixtura::ui
