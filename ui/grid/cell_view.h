#pragma once

#include "ui/models/set_model.h"

#include <QTableView>

namespace fixtura::ui
{

class CellDelegate;

/// A table of a set's cells, with what the grid and the record's form share: editors, links and keys.
class CellView : public QTableView
{
    Q_OBJECT

public:
    CellView(Workspace& workspace, QWidget* parent);

    /// Only while currentCell() is valid, for a view that has no set of its own.
    [[nodiscard]] virtual SetModel& rows() const = 0;
    /// Cells, positions and columns are those of rows(), whatever model the view shows.
    [[nodiscard]] QModelIndex currentCell() const { return cellAt(currentIndex()); }
    /// In order, and without hidden columns.
    [[nodiscard]] virtual QList<int> selectedPositions() const = 0;
    [[nodiscard]] virtual QList<int> selectedColumns() const = 0;
    [[nodiscard]] QModelIndexList selectedCells() const;
    [[nodiscard]] virtual bool showsColumn(int column) const = 0;

    void followLink(const QModelIndex& cell);
    void editInDialog(const QModelIndex& cell);
    /// Ends an edit that is under way, keeping what was typed.
    void commitEditor();

signals:
    /// The cell cannot be edited here, and the source is the place.
    void sourceRequested();

protected:
    [[nodiscard]] static QModelIndex cellAt(const QModelIndex& index)
    {
        return index.data(SetModel::cellRole).toModelIndex();
    }
    [[nodiscard]] CellDelegate& delegate() const { return *m_delegate; }

    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    /// What is typed goes into all the selected cells.
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void editAndPick(QKeyEvent* pickerKey);
    [[nodiscard]] RowRef destinationAt(const QPoint& point) const;
    void moveOn(CursorAction step);

    Workspace& m_workspace;
    CellDelegate* m_delegate;
    QPoint m_pressedAt;
};

/// Takes in what is being typed into any cell of the window.
void commitEditors(const QWidget& window);

} // namespace fixtura::ui
