#pragma once

#include "ui/models/set_model.h"

#include <QPointer>

namespace fixtura::ui
{

/// One row of a SetModel, turned on its side: a row for each slot, with the keys as the vertical header.
class RecordModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Null shows nothing. Another record of the same set keeps the rows, and so the cursor.
    void show(SetModel* rows, int position);
    [[nodiscard]] SetModel* rows() const { return m_rows; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : m_rowCount;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 1; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role = Qt::DisplayRole) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;

private:
    [[nodiscard]] QModelIndex cellOf(const QModelIndex& index) const;

    QPointer<SetModel> m_rows;
    /// It follows the record when the rows are sorted anew.
    QPersistentModelIndex m_record;
    int m_rowCount = 0;
};

} // namespace fixtura::ui
