#include "ui/grid/cell_view.h"

#include "core/base/ranges.h"
#include "core/ide/lookup.h"
#include "ui/grid/cell_delegate.h"
#include "ui/grid/cell_editors.h"
#include "ui/grid/text_dialog.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QKeyEvent>

namespace fixtura::ui
{

CellView::CellView(Workspace& workspace, QWidget* parent)
    : QTableView(parent), m_workspace(workspace), m_delegate(new CellDelegate(this))
{
    setItemDelegate(m_delegate);
    setFrameShape(NoFrame);
    setCornerButtonEnabled(false);
    setMouseTracking(true);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
}

QModelIndexList CellView::selectedCells() const
{
    QModelIndexList cells;
    for (const QModelIndex& index : selectedIndexes())
        cells.append(cellAt(index));
    if (cells.isEmpty())
        cells.append(currentCell());
    return cells;
}

void CellView::followLink(const QModelIndex& cell)
{
    if (const RowRef destination = rows().lookAt(cell).destination)
        m_workspace.navigateTo(Location::of(destination));
}

void CellView::editInDialog(const QModelIndex& cell)
{
    if (!cell.flags().testFlag(Qt::ItemIsEditable))
        return;
    SetModel& model = rows();
    const RowRef ref = model.rowAt(cell.row());
    const Slot& slot = model.slotAt(cell.column());
    const bool isErb = model.holdsErb(cell);
    Syntax syntax = Syntax::Text;
    if (!isErb && ref.set->columns.value(slot.column).type == ColumnType::Json)
        syntax = Syntax::Json;
    else if (holdsStructure(*ref.set, ref.row, slot))
        syntax = Syntax::Yaml;
    const QString title = Tr::tr("Edit %1 of %2").arg(slot.key(), ref.label());
    openTextDialog(window(), title, cell.data(Qt::EditRole).toString(), syntax,
                   [&workspace = m_workspace, set = model.snapshot()->set(model.setName()), row = ref.row, slot,
                    title](const QString& text) {
                       const CellInput typed{set->labelOf(row), slot.name, inputFor(*set, row, slot, text)};
                       workspace.edit(title, [name = set->name, typed](const Snapshot& snapshot) {
                           return setCells(snapshot, name, {typed});
                       });
                   });
}

bool CellView::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event)
{
    const bool isAsked = isOneOf(trigger, DoubleClicked, EditKeyPressed, AllEditTriggers);
    const QModelIndex cell = cellAt(index);
    if (!cell.isValid() || !isAsked || state() == EditingState)
        return QTableView::edit(index, trigger, event);
    if (!cell.flags().testFlag(Qt::ItemIsEditable)) {
        emit sourceRequested();
        return true;
    }
    constexpr qsizetype longText = 80;
    const QString text = cell.data(Qt::EditRole).toString();
    const Slot& slot = rows().slotAt(cell.column());
    const bool isJson = rows().set()->columns.value(slot.column).type == ColumnType::Json && !rows().holdsErb(cell);
    if (isJson || std::ranges::any_of(text, isLineBreak) || (text.size() > longText && !slot.isList())) {
        editInDialog(cell);
        return true;
    }
    const bool isEditing = QTableView::edit(index, trigger, event);
    if (auto* choices = qobject_cast<ChoiceEditor*>(indexWidget(index)))
        choices->openPicker();
    return isEditing;
}

void CellView::commitEditor()
{
    if (state() != EditingState)
        return;
    if (QWidget* editor = indexWidget(currentIndex())) {
        commitData(editor);
        QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void CellView::commitData(QWidget* editor)
{
    auto* line = qobject_cast<QLineEdit*>(editor);
    const QModelIndexList cells = selectedCells();
    if (!line || cells.size() == 1 || !cells.contains(currentCell()))
        return QTableView::commitData(editor);
    // Unlike one cell, many may be given the very text that the first has.
    const bool isTyped = line->isModified();
    line->setModified(false);
    if (CellDelegate::takeChange(*line) || isTyped)
        rows().setTyped(cells, CellDelegate::textOf(*line));
}

void CellView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    const bool wasEditing = state() == EditingState;
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (!wasEditing)
        return;
    // Tab moves on without opening the next cell, and Enter moves down, as in a spreadsheet.
    switch (hint) {
    case QAbstractItemDelegate::EditNextItem: return moveOn(MoveNext);
    case QAbstractItemDelegate::EditPreviousItem: return moveOn(MovePrevious);
    case QAbstractItemDelegate::SubmitModelCache: return moveOn(MoveDown);
    default: break;
    }
}

void CellView::moveOn(CursorAction step)
{
    if (const QModelIndex next = moveCursor(step, Qt::NoModifier); next.isValid())
        selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
}

void CellView::keyPressEvent(QKeyEvent* event)
{
    const QModelIndex cell = currentCell();
    if (!cell.isValid() || state() == EditingState || !hasFocus())
        return QTableView::keyPressEvent(event);
    const RowRef ref = rows().rowAt(cell.row());
    const int column = rows().slotAt(cell.column()).column;
    const bool isSpace = event->key() == Qt::Key_Space;
    const bool isBoolean = column >= 0 && ref.set->columns[column].type == ColumnType::Boolean;
    if (isSpace && event->modifiers().testFlag(Qt::ShiftModifier))
        selectRow(currentIndex().row());
    else if (PickerEditor::isPickerKey(*event))
        editAndPick(event);
    else if (isOneOf(event->key(), Qt::Key_Return, Qt::Key_Enter) || (isSpace && !isBoolean))
        edit(currentIndex(), EditKeyPressed, nullptr);
    else if (isSpace)
        rows().setInputs({cell},
                         {Input::Kind::Text, ref.set->cell(ref.row, column).value.isTruthy() ? u"false"_s : u"true"_s});
    else
        QTableView::keyPressEvent(event);
}

void CellView::editAndPick(QKeyEvent* pickerKey)
{
    edit(currentIndex(), EditKeyPressed, nullptr);
    if (auto* editor = dynamic_cast<PickerEditor*>(indexWidget(currentIndex())))
        QCoreApplication::sendEvent(editor, pickerKey);
}

RowRef CellView::destinationAt(const QPoint& point) const
{
    const QModelIndex index = indexAt(point);
    const QRect text = m_delegate->linkRect(visualRect(index), fontMetrics(), index, wordWrap());
    if (!text.contains(point))
        return {};
    const QModelIndex cell = cellAt(index);
    const CellLook look = rows().lookAt(cell);
    const Slot& slot = rows().slotAt(cell.column());
    if (!slot.isList())
        return look.destination;
    const RowRef record = rows().rowAt(cell.row());
    const int field = fieldOf(*record.set, record.row, slot);
    int right = text.left();
    for (const Link& link : record.set->linksOf(record.row)) {
        if (link.field != field)
            continue;
        right += fontMetrics().horizontalAdvance(link.label + u", "_s);
        if (point.x() < right)
            return destinationOf(*rows().snapshot(), *record.set, link);
    }
    return {};
}

void CellView::mouseMoveEvent(QMouseEvent* event)
{
    viewport()->setCursor(destinationAt(event->pos()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QTableView::mouseMoveEvent(event);
}

void CellView::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->pos();
    QTableView::mousePressEvent(event);
}

void CellView::mouseReleaseEvent(QMouseEvent* event)
{
    QTableView::mouseReleaseEvent(event);
    if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier)
        return;
    const QPoint pressedAt = std::exchange(m_pressedAt, {-99, -99});
    if ((event->pos() - pressedAt).manhattanLength() >= QApplication::startDragDistance())
        return;
    if (const RowRef destination = destinationAt(event->pos()))
        m_workspace.navigateTo(Location::of(destination));
}

void commitEditors(const QWidget& window)
{
    for (CellView* view : window.findChildren<CellView*>())
        view->commitEditor();
}

} // namespace fixtura::ui
