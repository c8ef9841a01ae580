#include "ui/grid/grid_view.h"

#include "core/project/user_settings.h"
#include "ui/dialogs/text_dialog.h"
#include "ui/grid/cell_delegate.h"
#include "ui/grid/cell_editors.h"
#include "ui/grid/filter_header.h"
#include "ui/grid/label_header.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolButton>

namespace fixtura::ui
{
namespace
{

/// The setting that maps the set's columns to their widths. A hidden column has its width negated.
QString widthsKey(const QString& set)
{
    return u"columns/"_s + QString(set).replace(u'/', u'|');
}

QList<int> sortedDistinct(QList<int> numbers)
{
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

} // namespace

GridView::GridView(Workspace& workspace, const QString& setName, QWidget* parent)
    : QTableView(parent), m_workspace(workspace), m_model(new SetModel(workspace, setName, this)),
      m_delegate(new CellDelegate(*m_model, this)), m_header(new FilterHeader(this)), m_labels(new LabelHeader(this)),
      m_labelTitle(new QToolButton(this)), m_labelFilter(new QLineEdit(this))
{
    setAccessibleName(Tr::tr("Rows of %1").arg(setName));
    setHorizontalHeader(m_header);
    setVerticalHeader(m_labels);
    setModel(m_model);
    setItemDelegate(m_delegate);
    setFrameShape(NoFrame);
    setCornerButtonEnabled(false);
    setMouseTracking(true);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    // A click on a title sorts, as in a file manager, and does not select the column.
    disconnect(m_header, &QHeaderView::sectionPressed, this, nullptr);
    disconnect(m_header, &QHeaderView::sectionEntered, this, nullptr);
    m_header->setHighlightSections(false);
    m_labelTitle->setAutoRaise(true);
    m_labelTitle->setFocusPolicy(Qt::NoFocus);
    m_labelFilter->setPlaceholderText(Tr::tr("Filter"));
    m_labelFilter->setAccessibleName(Tr::tr("Filter by %1").arg(Tr::tr("label")));
    m_labelFilter->hide();

    connect(m_header, &QHeaderView::sectionClicked, this, &GridView::cycleSort);
    connect(m_labelTitle, &QToolButton::clicked, this, [this] { cycleSort(-1); });
    connect(m_header, &FilterHeader::filterEdited, this,
            [this](int column, const QString& text) { setFilter(m_model->slotAt(column).name, text); });
    connect(m_labelFilter, &QLineEdit::textEdited, this, [this](const QString& text) { setFilter({}, text); });
    connect(m_header, &QHeaderView::sectionResized, this, [this](int column) {
        if (!m_isRestoring && m_model->isSettled())
            rememberColumn(column);
    });
    connect(m_labels, &QHeaderView::sectionDoubleClicked, this, &GridView::renameRequested);
    connect(m_model, &SetModel::columnsChanged, this, &GridView::restoreColumns);
    connect(m_model, &SetModel::settled, this, [this] {
        m_labels->fitLabels();
        if (const auto wanted = std::exchange(m_wanted, {}))
            select(wanted->first, wanted->second);
    });
    restoreColumns();
    m_labels->fitLabels();
}

void GridView::restoreColumns()
{
    const QScopedValueRollback restoring(m_isRestoring, true);
    const QVariantMap widths = UserSettings(m_workspace.root()).value(widthsKey(m_model->setName())).toMap();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const int width = widths.value(m_model->slotAt(column).name).toInt();
        setColumnHidden(column, false);
        setColumnWidth(column, width != 0 ? std::abs(width) : std::min(sizeHintForColumn(column), 300));
        setColumnHidden(column, width < 0);
    }
    showArrangement();
}

void GridView::rememberColumn(int column)
{
    UserSettings settings(m_workspace.root());
    QVariantMap widths = settings.value(widthsKey(m_model->setName())).toMap();
    widths.insert(m_model->slotAt(column).name,
                  isColumnHidden(column) ? -sizeHintForColumn(column) : columnWidth(column));
    settings.setValue(widthsKey(m_model->setName()), widths);
}

int GridView::sizeHintForColumn(int column) const
{
    constexpr int sample = 40;
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    int width = std::max(fontMetrics().horizontalAdvance(m_model->slotAt(column).key()) + 28, 56);
    for (int row = 0; row < std::min(m_model->rowCount(), sample); ++row)
        width = std::max(width, m_delegate->sizeHint(option, m_model->index(row, column)).width());
    return width;
}

void GridView::setSlotHidden(int column, bool isHidden)
{
    setColumnHidden(column, isHidden);
    rememberColumn(column);
    m_header->placeFilters();
}

void GridView::showArrangement()
{
    const Arrangement& arrangement = m_model->arrangement();
    QStringList titles;
    QStringList texts;
    for (int column = 0; column < m_model->columnCount(); ++column) {
        titles.append(m_model->slotAt(column).key());
        texts.append(arrangement.filters.value(m_model->slotAt(column).name));
    }
    m_header->setFilters(titles, texts);
    if (m_labelFilter->text() != arrangement.filters.value({}))
        m_labelFilter->setText(arrangement.filters.value({}));
    const int sorted = arrangement.sortColumn ? m_model->columnOf(*arrangement.sortColumn) : -1;
    m_header->setSortIndicator(sorted, arrangement.sortOrder);
    m_header->setSortIndicatorShown(sorted >= 0);
    const QString arrow = arrangement.sortOrder == Qt::AscendingOrder ? u" ↑"_s : u" ↓"_s;
    m_labelTitle->setText(Tr::tr("label") + (arrangement.sortColumn == QString() ? arrow : QString()));
}

void GridView::cycleSort(int column)
{
    Arrangement next = m_model->arrangement();
    const QString name = column < 0 ? QString() : m_model->slotAt(column).name;
    const bool isSorted = next.sortColumn == name;
    next.sortColumn = isSorted && next.sortOrder == Qt::DescendingOrder ? std::nullopt : std::optional(name);
    next.sortOrder = isSorted ? Qt::DescendingOrder : Qt::AscendingOrder;
    m_model->arrange(next);
    showArrangement();
}

void GridView::setFilter(const QString& name, const QString& text)
{
    Arrangement next = m_model->arrangement();
    next.filters.insert(name, text);
    next.filters.removeIf([](const QMap<QString, QString>::iterator& filter) { return filter->isEmpty(); });
    m_model->arrange(next);
}

void GridView::setSearch(const QString& text)
{
    Arrangement next = m_model->arrangement();
    if (std::exchange(next.search, text) != text)
        m_model->arrange(next);
}

void GridView::setFilterRowVisible(bool isVisible)
{
    m_header->setFiltersVisible(isVisible);
    m_labelFilter->setVisible(isVisible);
    if (isVisible)
        return m_labelFilter->setFocus();
    Arrangement next = m_model->arrangement();
    next.filters.clear();
    m_model->arrange(next);
    showArrangement();
}

bool GridView::isFilterRowVisible() const
{
    return !m_labelFilter->isHidden();
}

QList<int> GridView::selectedPositions() const
{
    QList<int> positions;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            positions.append(row);
    }
    return sortedDistinct(positions.isEmpty() && currentRow() ? QList{currentIndex().row()} : positions);
}

QList<int> GridView::selectedColumns() const
{
    QList<int> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int column = range.left(); column <= range.right(); ++column)
            columns.append(column);
    }
    columns.removeIf([this](int column) { return isColumnHidden(column); });
    return sortedDistinct(columns.isEmpty() && currentRow() ? QList{currentIndex().column()} : columns);
}

void GridView::select(const QString& label, const QString& key)
{
    const int row = m_model->set() && m_model->isSettled() ? m_model->set()->findLabel(label) : -1;
    if (!m_model->isSettled() || (row >= 0 && m_model->positionOf(row) < 0)) {
        m_wanted = {label, key};
        if (row >= 0) {
            m_model->arrange({m_model->arrangement().sortColumn, m_model->arrangement().sortOrder});
            showArrangement();
            emit searchCleared();
        }
        return;
    }
    const int column = m_model->columnOf(key);
    const QModelIndex index =
        m_model->index(m_model->positionOf(row), column >= 0 ? column : std::max(currentIndex().column(), 0));
    if (index.isValid())
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
}

void GridView::followLink(const QModelIndex& index)
{
    if (const RowRef destination = m_model->lookAt(index).destination)
        m_workspace.navigateTo(Location::of(destination));
}

void GridView::editInDialog(const QModelIndex& index)
{
    if (!m_model->flags(index).testFlag(Qt::ItemIsEditable))
        return;
    const RowRef ref = m_model->rowAt(index.row());
    const Slot& slot = m_model->slotAt(index.column());
    const bool isErb = m_model->holdsErb(index);
    const CellInput cell{
        ref.label(), slot.name, {isErb ? Input::Kind::Source : Input::Kind::Text, index.data(Qt::EditRole).toString()}};
    openTextDialog(this, Tr::tr("Edit %1 of %2").arg(slot.key(), ref.label()), cell.input.text,
                   !isErb && ref.set->columns.value(slot.column).type == ColumnType::Json,
                   [this, cell](const QString& text) {
                       m_model->setInput({cell.label, cell.slot, {cell.input.kind, text}});
                   });
}

bool GridView::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event)
{
    const bool isAsked = trigger == DoubleClicked || trigger == EditKeyPressed || trigger == AllEditTriggers;
    const RowRef ref = m_model->rowAt(index.row());
    if (!ref || !isAsked || state() == EditingState)
        return QTableView::edit(index, trigger, event);
    if (!m_model->flags(index).testFlag(Qt::ItemIsEditable)) {
        emit sourceRequested();
        return true;
    }
    constexpr qsizetype longText = 80;
    const QString text = index.data(Qt::EditRole).toString();
    const Slot& slot = m_model->slotAt(index.column());
    const bool isJson = ref.set->columns.value(slot.column).type == ColumnType::Json && !m_model->holdsErb(index);
    if (isJson || std::ranges::any_of(text, isLineBreak) || (text.size() > longText && !slot.isList())) {
        editInDialog(index);
        return true;
    }
    const bool isEditing = QTableView::edit(index, trigger, event);
    if (auto* choices = qobject_cast<ChoiceEditor*>(indexWidget(index)))
        choices->openPicker();
    return isEditing;
}

void GridView::commitEditor()
{
    if (QWidget* editor = state() == EditingState ? indexWidget(currentIndex()) : nullptr) {
        commitData(editor);
        QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void GridView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    // Tab moves on without opening the next cell, and Enter moves down, as in a spreadsheet.
    const bool wasEditing = state() == EditingState;
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    const bool isTab = hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem;
    if (wasEditing && (isTab || hint == QAbstractItemDelegate::SubmitModelCache)) {
        const QModelIndex next = moveCursor(!isTab                                        ? MoveDown
                                            : hint == QAbstractItemDelegate::EditNextItem ? MoveNext
                                                                                          : MovePrevious,
                                            Qt::NoModifier);
        if (next.isValid())
            selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
    }
}

void GridView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    m_labels->viewport()->update();
    emit currentCellChanged();
}

void GridView::keyPressEvent(QKeyEvent* event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const RowRef ref = state() == EditingState || !hasFocus() ? RowRef() : currentRow();
    const int column = ref ? m_model->slotAt(currentIndex().column()).column : -1;
    if (ref && isEnter)
        edit(currentIndex(), EditKeyPressed, nullptr);
    else if (column >= 0 && event->key() == Qt::Key_Space && ref.set->columns[column].type == ColumnType::Boolean)
        m_model->setInputs(
            {currentIndex()},
            {Input::Kind::Text, ref.set->cell(ref.row, column).value.isTruthy() ? u"false"_s : u"true"_s});
    else
        QTableView::keyPressEvent(event);
}

bool GridView::isOnLink(const QPoint& point) const
{
    const QModelIndex index = indexAt(point);
    return index.isValid() && m_delegate->linkRect(visualRect(index), fontMetrics(), index).contains(point);
}

void GridView::mouseMoveEvent(QMouseEvent* event)
{
    viewport()->setCursor(isOnLink(event->pos()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QTableView::mouseMoveEvent(event);
}

void GridView::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->pos();
    QTableView::mousePressEvent(event);
}

void GridView::mouseReleaseEvent(QMouseEvent* event)
{
    QTableView::mouseReleaseEvent(event);
    const bool isClick =
        event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier &&
        (event->pos() - std::exchange(m_pressedAt, {-99, -99})).manhattanLength() < QApplication::startDragDistance();
    if (isClick && isOnLink(event->pos()))
        followLink(indexAt(event->pos()));
}

void GridView::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (m_model->rowCount() > 0 || !m_model->set())
        return;
    QPainter painter(viewport());
    painter.setPen(dimmedText(palette()));
    painter.drawText(viewport()->rect(), Qt::AlignCenter,
                     m_model->set()->rowCount() > 0 ? Tr::tr("No record matches the filter.")
                                                    : Tr::tr("No records yet."));
}

void GridView::scrollContentsBy(int dx, int dy)
{
    QTableView::scrollContentsBy(dx, dy);
    if (dx != 0)
        m_header->placeFilters();
}

void GridView::updateGeometries()
{
    QTableView::updateGeometries();
    const int titleHeight = m_header->height() - m_header->filterHeight();
    m_labelTitle->setGeometry(0, 0, m_labels->width(), titleHeight);
    m_labelFilter->setGeometry(0, titleHeight, m_labels->width(), m_header->filterHeight());
}

} // namespace fixtura::ui
