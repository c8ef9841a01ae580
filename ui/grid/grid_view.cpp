#include "ui/grid/grid_view.h"

#include "ui/grid/cell_delegate.h"
#include "ui/grid/column_layout.h"
#include "ui/grid/filter_header.h"
#include "ui/grid/label_header.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QLineEdit>
#include <QPainter>
#include <QToolButton>

namespace fixtura::ui
{
namespace
{

QList<int> sortedDistinct(QList<int> numbers)
{
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    return numbers;
}

} // namespace

GridView::GridView(Workspace& workspace, const QString& setName, QWidget* parent)
    : CellView(workspace, parent), m_model(new SetModel(workspace, setName, this)), m_header(new FilterHeader(this)),
      m_labels(new LabelHeader(this)), m_labelTitle(new QToolButton(this)), m_labelFilter(new QLineEdit(this))
{
    setAccessibleName(Tr::tr("Rows of %1").arg(setName));
    setHorizontalHeader(m_header);
    setVerticalHeader(m_labels);
    setModel(m_model);
    m_columns = new ColumnLayout(*this, *m_model, workspace.root());
    delegate().setShowsIds(m_columns->showsIds());
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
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
    connect(m_labels, &QHeaderView::sectionDoubleClicked, this, &GridView::renameRequested);
    connect(m_columns, &ColumnLayout::idsSwitched, &delegate(), &CellDelegate::setShowsIds);
    connect(m_columns, &ColumnLayout::changed, this, &GridView::followColumns);
    connect(m_model, &SetModel::layoutAboutToBeChanged, this, [this] {
        if (currentIndex().isValid())
            m_lastCursor = {currentIndex().column(), currentIndex().row()};
    });
    connect(m_model, &SetModel::settled, this, [this] {
        m_labels->fitLabels();
        restoreCursor();
        const auto wanted = std::exchange(m_wanted, {});
        if (wanted)
            select(wanted->first, wanted->second);
    });
    m_columns->apply();
    m_labels->fitLabels();
    restoreCursor();
}

/// Where a record was renamed or deleted, the cursor stays in its place.
void GridView::restoreCursor()
{
    if (currentIndex().isValid() || m_model->columnCount() == 0)
        return;
    const int row = std::min(m_lastCursor.y(), m_model->rowCount() - 1);
    const int column = nearestShownColumn(std::min(m_lastCursor.x(), m_model->columnCount() - 1));
    selectionModel()->setCurrentIndex(m_model->index(row, column), QItemSelectionModel::ClearAndSelect);
}

void GridView::followColumns()
{
    showArrangement();
    viewport()->update();
    if (currentIndex().isValid() && isColumnHidden(currentIndex().column()))
        setCurrentIndex(currentIndex().siblingAtColumn(nearestShownColumn(currentIndex().column())));
}

int GridView::nearestShownColumn(int column) const
{
    for (int distance = 0; distance < m_model->columnCount(); ++distance) {
        for (const int other : {column + distance, column - distance}) {
            if (other >= 0 && other < m_model->columnCount() && showsColumn(other))
                return other;
        }
    }
    return column;
}

int GridView::sizeHintForColumn(int column) const
{
    constexpr int sample = 40;
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    int width =
        std::max(fontMetrics().horizontalAdvance(m_model->headerData(column, Qt::Horizontal).toString()) + 24, 56);
    for (int row = 0; row < std::min(m_model->rowCount(), sample); ++row)
        width = std::max(width, delegate().sizeHint(option, m_model->index(row, column)).width());
    return width;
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
    int sorted = -1;
    if (arrangement.sortColumn)
        sorted = m_model->columnOf(*arrangement.sortColumn);
    m_header->setSortIndicator(sorted, arrangement.sortOrder);
    m_header->setSortIndicatorShown(sorted >= 0);
    QString title = Tr::tr("label");
    if (arrangement.sortColumn == QString())
        title += arrangement.sortOrder == Qt::AscendingOrder ? u" ↑"_s : u" ↓"_s;
    m_labelTitle->setText(title);
}

void GridView::cycleSort(int column)
{
    Arrangement next = m_model->arrangement();
    QString name;
    if (column >= 0)
        name = m_model->slotAt(column).name;
    if (next.sortColumn != name) {
        next.sortColumn = name;
        next.sortOrder = Qt::AscendingOrder;
    } else if (next.sortOrder == Qt::AscendingOrder) {
        next.sortOrder = Qt::DescendingOrder;
    } else {
        next.sortColumn.reset();
    }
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
    if (next.search == text)
        return;
    next.search = text;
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
    if (positions.isEmpty() && currentRow())
        return {currentIndex().row()};
    return sortedDistinct(positions);
}

QList<int> GridView::selectedColumns() const
{
    QList<int> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int column = range.left(); column <= range.right(); ++column)
            columns.append(column);
    }
    columns.removeIf([this](int column) { return isColumnHidden(column); });
    if (columns.isEmpty() && currentRow())
        return {currentIndex().column()};
    return sortedDistinct(columns);
}

void GridView::select(const QString& label, const QString& key)
{
    int row = -1;
    if (m_model->set() && m_model->isSettled())
        row = m_model->set()->findLabel(label);
    if (!m_model->isSettled() || (row >= 0 && m_model->positionOf(row) < 0)) {
        m_wanted = {label, key};
        if (row >= 0) {
            m_model->arrange({m_model->arrangement().sortColumn, m_model->arrangement().sortOrder});
            showArrangement();
            emit searchCleared();
        }
        return;
    }
    int column = m_model->columnOf(key);
    if (column < 0)
        column = nearestShownColumn(std::max(currentIndex().column(), 0));
    else if (!showsColumn(column))
        m_columns->reveal(column);
    if (const QModelIndex index = m_model->index(m_model->positionOf(row), column); index.isValid())
        selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect);
}

void GridView::selectNew(const QString& label)
{
    if (!m_model->isSettled()) {
        connect(
            m_model, &SetModel::settled, this, [this, label] { selectNew(label); }, Qt::SingleShotConnection);
        return;
    }
    select(label, {});
    for (int column = 0; column < m_model->columnCount(); ++column) {
        if (m_model->isMadeUp(currentIndex().row(), column))
            return select(label, m_model->slotAt(column).name);
    }
    if (m_model->columnCount() > 0)
        select(label, m_model->slotAt(nearestShownColumn(0)).name);
}

void GridView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    CellView::currentChanged(current, previous);
    m_labels->viewport()->update();
    emit currentCellChanged();
}

void GridView::paintEvent(QPaintEvent* event)
{
    CellView::paintEvent(event);
    if (m_model->rowCount() > 0 || !m_model->set())
        return;
    QPainter painter(viewport());
    painter.setPen(dimmedText(palette()));
    const bool hasRecords = m_model->set()->rowCount() > 0;
    const QString hint = hasRecords ? Tr::tr("No record matches the filter.") : Tr::tr("No records yet.");
    painter.drawText(viewport()->rect(), Qt::AlignCenter, hint);
}

void GridView::scrollContentsBy(int dx, int dy)
{
    CellView::scrollContentsBy(dx, dy);
    if (dx != 0)
        m_header->placeFilters();
}

void GridView::updateGeometries()
{
    CellView::updateGeometries();
    const int titleHeight = m_header->height() - m_header->filterHeight();
    m_labelTitle->setGeometry(0, 0, m_labels->width(), titleHeight);
    m_labelFilter->setGeometry(0, titleHeight, m_labels->width(), m_header->filterHeight());
}

} // namespace fixtura::ui
