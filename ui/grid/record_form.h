#pragma once

#include "ui/grid/cell_view.h"

namespace fixtura::ui
{

class LabelHeader;
class RecordModel;

/// One record with a field to a line, all its columns and all their ids. Values wrap and are edited as in the grid.
class RecordForm : public CellView
{
    Q_OBJECT

public:
    explicit RecordForm(Workspace& workspace, QWidget* parent = nullptr);

    /// Null shows nothing.
    void showRecord(SetModel* rows, int position);

    [[nodiscard]] SetModel& rows() const override;
    [[nodiscard]] QList<int> selectedPositions() const override { return {currentCell().row()}; }
    [[nodiscard]] QList<int> selectedColumns() const override { return {currentCell().column()}; }
    [[nodiscard]] bool showsColumn(int /*column*/) const override { return true; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitKeys();

    RecordModel* m_model;
    LabelHeader* m_keys;
};

} // namespace fixtura::ui
