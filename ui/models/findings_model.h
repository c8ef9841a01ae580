#pragma once

#include "core/source/finding.h"

#include <QAbstractItemModel>

namespace fixtura::ui
{

/// Findings as a tree of message, place and rule, the errors first. Those that share a cause stand below one line.
class FindingsModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    void setFindings(const Findings& findings);
    /// All of a group's, or the one.
    [[nodiscard]] Findings findingsAt(const QModelIndex& index) const;
    /// Tells a top line from the others, whatever the edits have moved.
    [[nodiscard]] QString causeAt(int row) const { return m_groups[row].cause; }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override { return 3; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role = Qt::DisplayRole) const override;

private:
    struct Group {
        QString cause;
        Findings findings;
        bool hasOneMessage = true;
    };

    [[nodiscard]] QString messageAt(const QModelIndex& index) const;

    QList<Group> m_groups;
};

} // namespace fixtura::ui
