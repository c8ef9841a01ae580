#include "core/ide/lookup.h"
#include "core/records/clipboard.h"
#include "ui/commands/commands.h"
#include "ui/editor/find_bar.h"
#include "ui/editor/source_editor.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/page_tabs.h"
#include "ui/pages/source_pane.h"
#include "ui/panels/fix_menu.h"
#include "ui/panels/panels.h"
#include "ui/panels/problems_panel.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMimeData>

namespace fixtura::ui
{
namespace
{

/// Other programs get the values of ERB cells, and Fixtura their tags.
const QString sourcesType = u"application/x-fixtura-sources"_s;

class EditCommands final : public Commands
{
public:
    explicit EditCommands(const Parts& parts) : Commands(parts, Tr::tr("&Edit"))
    {
        const auto inGrid = [this] { return focusedCells() != nullptr; };
        const auto inEither = [this] { return focusedCells() || focusedEditor(); };
        const auto hasSource = [this] { return sourcePane() != nullptr; };
        addHistory();
        m_menu->addSeparator();
        onlyIf(inEither, add(Command::Cut, Tr::tr("Cu&t"), [this] { cut(); }));
        const auto inTable = [this] {
            return qobject_cast<QTableView*>(m_parts.window.focusWidget()) && m_parts.tabs.page();
        };
        onlyIf([=] { return inTable() || inEither(); }, add(Command::Copy, Tr::tr("&Copy"), [this] { copy(false); }));
        onlyIf(inTable, add(Command::CopyWithHeaders, Tr::tr("Copy with &Headers"), [this] { copy(true); }));
        onlyIf(inEither, add(Command::Paste, Tr::tr("&Paste"), [this] { paste(false); }));
        onlyIf(inGrid, add(Command::PasteAsNew, Tr::tr("Paste as &New Records"), [this] { paste(true); }));
        m_menu->addSeparator();
        onlyIf(inGrid, add(Command::SetAbsent, Tr::tr("&Leave Value Out"), [this] { fill({Input::Kind::Absent}); }));
        onlyIf(inGrid, add(Command::SetNull, Tr::tr("Set to N&ULL"), [this] { fill({Input::Kind::Null}); }));
        onlyIf(inGrid, add(Command::SetEmpty, Tr::tr("Set to &Empty Text"), [this] {
                   fill({Input::Kind::Text, u""_s});
               }));
        onlyIf(inGrid, add(Command::EditLarge, Tr::tr("Edit in a &Window…"),
                           [this] { focusedCells()->editInDialog(focusedCells()->currentCell()); }));
        onlyIf(inGrid,
               add(Command::AcceptPlaceholders, Tr::tr("Accept Placehol&ders"), [this] { acceptPlaceholders(); }));
        m_menu->addSeparator();
        add(
            Command::QuickFix, Tr::tr("&Quick Fix…"),
            [this] { m_parts.workspace.whenCurrent(this, [this] { offerFixes(); }); }, u"fix"_s);
        onlyIf([this] { return focusedEditor() != nullptr; },
               add(Command::Complete, Tr::tr("C&omplete"), [this] { focusedEditor()->complete(); }));
        onlyIf([this] { return focusedEditor() && focusedEditor()->knowsComments(); },
               add(Command::ToggleComment, Tr::tr("Co&mment Lines In or Out"),
                   [this] { focusedEditor()->toggleComment(); }));
        m_menu->addSeparator();
        onlyIf([this] { return m_parts.tabs.page() != nullptr; },
               add(Command::Find, Tr::tr("&Find…"), [this] { find(false); }));
        onlyIf(hasSource, add(Command::Replace, Tr::tr("Repl&ace…"), [this] { find(true); }));
        onlyIf(hasSource, add(Command::FindNext, Tr::tr("Find next"), [this] { sourcePane()->findBar().findNext(); }));
        onlyIf(hasSource,
               add(Command::FindPrevious, Tr::tr("Find previous"), [this] { sourcePane()->findBar().findNext(true); }));
    }

private:
    [[nodiscard]] SourcePane* sourcePane() const
    {
        if (!m_parts.tabs.page())
            return nullptr;
        return m_parts.tabs.page()->source();
    }
    [[nodiscard]] SourceEditor* focusedEditor() const
    {
        return qobject_cast<SourceEditor*>(m_parts.window.focusWidget());
    }

    void addHistory()
    {
        QUndoStack* history = m_parts.workspace.documents().undoStack();
        QAction* undo = add(
            Command::Undo, Tr::tr("&Undo"), [this] { step(-1); }, u"undo"_s);
        QAction* redo = add(
            Command::Redo, Tr::tr("&Redo"), [this] { step(1); }, u"redo"_s);
        const auto describe = [history, undo, redo] {
            undo->setEnabled(history->canUndo());
            redo->setEnabled(history->canRedo());
            if (history->canUndo())
                undo->setText(Tr::tr("&Undo: %1").arg(plainTitle(history->undoText())));
            else
                undo->setText(Tr::tr("&Undo"));
            if (history->canRedo())
                redo->setText(Tr::tr("&Redo: %1").arg(plainTitle(history->redoText())));
            else
                redo->setText(Tr::tr("&Redo"));
        };
        connect(history, &QUndoStack::indexChanged, this, describe);
        describe();
    }

    void step(int direction)
    {
        // An edit that still waits for its snapshot is the one that the user means to undo.
        m_parts.workspace.afterPendingEdits(this, [this, direction] {
            const QStringList paths = m_parts.workspace.stepHistory(direction);
            if (!paths.isEmpty())
                m_parts.workspace.whenCurrent(this, [this, paths] { reveal(paths); });
        });
    }

    /// Shows a file that undo or redo changes, so that no change goes unseen.
    void reveal(const QStringList& paths)
    {
        QStringList shown;
        if (m_parts.tabs.page())
            shown = m_parts.tabs.page()->paths();
        const bool isInView = std::ranges::any_of(paths, [&](const QString& path) { return shown.contains(path); });
        if (!isInView) {
            Location place{.path = paths.first()};
            for (const QString& path : paths) {
                if (const SetPtr set = setOfPath(*m_parts.workspace.snapshot(), path))
                    place = {set->name};
            }
            m_parts.tabs.goTo(place);
        }
        if (paths.size() > 1)
            m_parts.workspace.announce(Tr::tr("That has changed %1.").arg(abridged(paths.join(u", "_s), 300)));
    }

    void fill(const Input& input) { focusedCells()->rows().setInputs(focusedCells()->selectedCells(), input); }

    void acceptPlaceholders()
    {
        Findings findings;
        for (const QModelIndex& cell : focusedCells()->selectedCells())
            findings += focusedCells()->rows().findingsAt(cell.row(), cell.column());
        m_parts.workspace.acceptPlaceholders(findings);
    }

    void cut()
    {
        if (SourceEditor* editor = focusedEditor())
            return editor->cut();
        copy(false);
        fill({Input::Kind::Absent});
    }

    void copy(bool withHeaders)
    {
        if (SourceEditor* editor = focusedEditor())
            return editor->copy();
        if (!focusedCells()) {
            if (const QString text = m_parts.tabs.page()->selectedText(withHeaders); !text.isEmpty())
                QApplication::clipboard()->setText(text);
            return;
        }
        const CellView& grid = *focusedCells();
        const SetModel& model = grid.rows();
        QList<int> rows;
        QList<Slot> columns;
        for (const int position : grid.selectedPositions())
            rows.append(model.rowAt(position).row);
        for (const int column : grid.selectedColumns())
            columns.append(model.slotAt(column));
        if (rows.isEmpty())
            return;
        auto* data = new QMimeData;
        data->setText(copyCells(*model.snapshot(), *model.set(), rows, columns, withHeaders));
        data->setData(sourcesType, copySources(*model.set(), rows, columns, withHeaders).toUtf8());
        QApplication::clipboard()->setMimeData(data);
    }

    void paste(bool asNewRecords)
    {
        if (SourceEditor* editor = focusedEditor())
            return editor->paste();
        const CellView& grid = *focusedCells();
        const SetModel& model = grid.rows();
        const QString text = QApplication::clipboard()->text();
        const bool isInForm = &grid != m_parts.tabs.grid();
        // The form shows one record, and so must change no other.
        if (isInForm && !asNewRecords && (text.contains(u'\n') || text.contains(u'\t'))) {
            QString value = text;
            if (value.endsWith(u'\n'))
                value.chop(1);
            return fill({Input::Kind::Data, value});
        }
        QList<int> positions;
        if (!asNewRecords)
            positions = grid.selectedPositions();
        const QList<int> columns = grid.selectedColumns();
        PasteArea area{.selectedRows = std::max<qsizetype>(positions.size(), 1),
                       .selectedColumns = std::max<qsizetype>(columns.size(), 1),
                       .makesNewRecords = asNewRecords};
        const QMimeData* data = QApplication::clipboard()->mimeData();
        QString sources;
        if (data)
            sources = QString::fromUtf8(data->data(sourcesType));
        // Into the selection first, which need not be one block, and then on from its end.
        const qsizetype lines = text.count(u'\n') + 1;
        QList<int> targets = positions;
        while (!targets.isEmpty() && targets.size() < lines)
            targets.append(targets.last() + 1);
        for (const int position : std::as_const(targets)) {
            if (const RowRef row = model.rowAt(position))
                area.labels.append(row.label());
        }
        const int lastSelected = columns.value(columns.size() - 1, -1);
        for (int column = columns.value(0); column < model.columnCount(); ++column) {
            if (columns.contains(column) || (column > lastSelected && grid.showsColumn(column)))
                area.columns.append(model.slotAt(column).name);
        }
        m_parts.workspace.edit(Tr::tr("Paste"), [set = model.setName(), area, text, sources](const Snapshot& snapshot) {
            return pasteCells(snapshot, set, area, text, sources);
        });
    }

    void offerFixes()
    {
        const ProblemsPanel& problems = *m_parts.panels.problems;
        Findings findings = problems.focusedFindings();
        QPoint place = problems.mapToGlobal(QPoint(20, 20));
        const CellView* view = currentCells();
        if (const SourceEditor* editor = focusedEditor()) {
            findings = editor->findingsAtCursor();
            place = editor->viewport()->mapToGlobal(editor->cursorRect().bottomLeft());
        } else if (findings.isEmpty() && view) {
            const QModelIndex cell = view->currentCell();
            findings = view->rows().findingsAt(cell.row(), cell.column());
            if (findings.isEmpty())
                findings = view->rows().findingsAt(cell.row(), -1);
            place = view->viewport()->mapToGlobal(view->visualRect(view->currentIndex()).bottomLeft());
        }
        auto* menu = new QMenu(&m_parts.window);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addFixes(*menu, m_parts.workspace, findings);
        if (menu->isEmpty())
            menu->addAction(Tr::tr("No fix is known here"))->setEnabled(false);
        menu->popup(place);
        menu->setActiveAction(menu->actions().first());
    }

    void find(bool forReplacing)
    {
        Page* page = m_parts.tabs.page();
        const bool isInRows = page->grid() && page->grid()->isVisible() && !focusedEditor();
        if (!page->source() || (isInRows && !forReplacing))
            return page->focusSearch();
        page->revealSource();
        sourcePane()->findBar().open(forReplacing);
    }
};

} // namespace

std::unique_ptr<Commands> makeEditCommands(const Parts& parts)
{
    return std::make_unique<EditCommands>(parts);
}

} // namespace fixtura::ui
