#pragma once

#include "core/source/finding.h"

#include <QAbstractTableModel>

namespace fixtura::ui
{

/// Findings as a table of message, place and rule, the errors first.
class FindingsModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setFindings(Findings findings);
    [[nodiscard]] const Finding& findingAt(int row) const { return m_findings[row]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_findings.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 3; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role = Qt::DisplayRole) const override;

private:
    Findings m_findings;
};

} // namespace fixtura::ui
