#pragma once

#include "ui/models/set_model.h"
#include "ui/workspace/location.h"

#include <QTableView>

class QLineEdit;
class QToolButton;

namespace fixtura::ui
{

class CellDelegate;
class FilterHeader;
class LabelHeader;

/// The rows of a set as a spreadsheet: frozen labels, sorting, filters, links, and widths that are remembered.
class GridView : public QTableView
{
    Q_OBJECT

public:
    GridView(Workspace& workspace, const QString& setName, QWidget* parent = nullptr);

    [[nodiscard]] SetModel& rows() const { return *m_model; }
    [[nodiscard]] RowRef currentRow() const { return m_model->rowAt(currentIndex().row()); }
    /// The positions of the selected rows, and the selected columns that are not hidden, in order.
    [[nodiscard]] QList<int> selectedPositions() const;
    [[nodiscard]] QList<int> selectedColumns() const;

    /// Clears a filter that would hide the record. An empty key keeps the column.
    void select(const QString& label, const QString& key);
    void followLink(const QModelIndex& index);
    void editInDialog(const QModelIndex& index);
    /// Ends an edit that is under way, keeping what was typed.
    void commitEditor();

    void setSearch(const QString& text);
    void setFilterRowVisible(bool isVisible);
    [[nodiscard]] bool isFilterRowVisible() const;
    /// A column of -1 is the label. It goes from ascending to descending to the file's order.
    void cycleSort(int column);
    void setSlotHidden(int column, bool isHidden);

signals:
    void currentCellChanged();
    void searchCleared();
    /// The cell cannot be edited here, and the source is the place.
    void sourceRequested();
    void renameRequested();

protected:
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void updateGeometries() override;
    [[nodiscard]] int sizeHintForColumn(int column) const override;

private:
    [[nodiscard]] bool isOnLink(const QPoint& point) const;
    void restoreColumns();
    void showArrangement();
    void setFilter(const QString& name, const QString& text);
    void rememberColumn(int column);

    Workspace& m_workspace;
    SetModel* m_model;
    CellDelegate* m_delegate;
    FilterHeader* m_header;
    LabelHeader* m_labels;
    QToolButton* m_labelTitle;
    QLineEdit* m_labelFilter;
    QPoint m_pressedAt;
    bool m_isRestoring = false;
    /// What to select once the rows are in.
    std::optional<std::pair<QString, QString>> m_wanted;
};

} // namespace fixtura::ui
