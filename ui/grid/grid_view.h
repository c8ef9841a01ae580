#pragma once

#include "ui/grid/cell_view.h"
#include "ui/workspace/location.h"

class QLineEdit;
class QToolButton;

namespace fixtura::ui
{

class ColumnLayout;
class FilterHeader;
class LabelHeader;

/// The rows of a set as a spreadsheet: frozen labels, sorting and filters.
class GridView : public CellView
{
    Q_OBJECT

public:
    GridView(Workspace& workspace, const QString& setName, QWidget* parent = nullptr);

    [[nodiscard]] SetModel& rows() const override { return *m_model; }
    [[nodiscard]] ColumnLayout& columns() const { return *m_columns; }
    [[nodiscard]] RowRef currentRow() const { return m_model->rowAt(currentIndex().row()); }
    [[nodiscard]] QList<int> selectedPositions() const override;
    [[nodiscard]] QList<int> selectedColumns() const override;
    [[nodiscard]] bool showsColumn(int column) const override { return !isColumnHidden(column); }

    /// Clears a filter that would hide the record, and reveals the column. An empty key keeps the column.
    void select(const QString& label, const QString& key);
    /// Puts the cursor on the record's first placeholder.
    void selectNew(const QString& label);

    void setSearch(const QString& text);
    void setFilterRowVisible(bool isVisible);
    [[nodiscard]] bool isFilterRowVisible() const;
    /// A column of -1 is the label. It goes from ascending to descending to the file's order.
    void cycleSort(int column);

signals:
    void currentCellChanged();
    void searchCleared();
    void renameRequested();

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void updateGeometries() override;
    [[nodiscard]] int sizeHintForColumn(int column) const override;

private:
    void followColumns();
    [[nodiscard]] int nearestShownColumn(int column) const;
    void restoreCursor();
    void showArrangement();
    void setFilter(const QString& name, const QString& text);

    SetModel* m_model;
    ColumnLayout* m_columns = nullptr;
    FilterHeader* m_header;
    LabelHeader* m_labels;
    QToolButton* m_labelTitle;
    QLineEdit* m_labelFilter;
    QPoint m_lastCursor;
    /// What to select once the rows are in.
    std::optional<std::pair<QString, QString>> m_wanted;
};

} // namespace fixtura::ui
