#pragma once

#include "ui/pages/page.h"

class QAbstractItemModel;
class QTableView;

namespace fixtura::ui
{

class Workspace;

/// A page with rows that are only read: those of a database's table, or of a query.
class RowsPage : public Page
{
    Q_OBJECT

public:
    [[nodiscard]] QString selectedText(bool withHeaders) const override;
    [[nodiscard]] ShownRow shownRow() const override;

protected:
    explicit RowsPage(Workspace& workspace);

    /// Its edit role must give a cell as a spreadsheet takes it.
    void setRowsModel(QAbstractItemModel* model);
    /// The fixture record that the cell is of, if any.
    [[nodiscard]] virtual std::optional<Location> recordAt(const QModelIndex& cell) const = 0;
    /// Enables those actions of the context menu that the current cell allows.
    virtual void updateActions();
    void showRecord();

    Workspace& m_workspace;
    /// Its actions are its context menu.
    QTableView* const m_rows;

private:
    QAction* m_showsRecord;
};

} // namespace fixtura::ui
