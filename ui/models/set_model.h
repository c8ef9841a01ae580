#pragma once

#include "core/records/records.h"
#include "ui/models/cell_look.h"
#include "ui/models/row_order.h"
#include "ui/support/background.h"
#include "ui/workspace/head_changes.h"

#include <QAbstractTableModel>

namespace fixtura::ui
{

class Workspace;

/// The resolved rows of one set, with the labels as its vertical header. It follows the workspace without ever
/// resetting, so selection and scroll stay. It sorts and filters by itself, since a proxy would do that on the GUI
/// thread.
class SetModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    /// Gives the cell's index in this model, also through a model that stands in front of it.
    static constexpr int cellRole = Qt::UserRole;
    /// For a label, whether its record differs from HEAD.
    static constexpr int differsRole = Qt::UserRole + 1;
    [[nodiscard]] static const SetModel& of(const QModelIndex& cell)
    {
        return *static_cast<const SetModel*>(cell.model());
    }

    SetModel(Workspace& workspace, QString setName, QObject* parent = nullptr);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_shown.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_shown.columns.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role = Qt::DisplayRole) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Pushes a text edit. The cell changes once the edit has been evaluated.
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;
    /// The same for several cells, as one step.
    void setTyped(const QModelIndexList& indexes, const QString& text);
    void setInputs(const QModelIndexList& indexes, const Input& input);

    [[nodiscard]] const QString& setName() const { return m_setName; }
    /// Null if the set is gone.
    [[nodiscard]] const SetPtr& set() const { return m_shown.set; }
    [[nodiscard]] const SnapshotPtr& snapshot() const { return m_shown.snapshot; }
    [[nodiscard]] const Slot& slotAt(int column) const { return m_shown.columns[column]; }
    /// The set's row at a position; nothing if there is none.
    [[nodiscard]] RowRef rowAt(int position) const;
    /// These give -1 for what is not shown.
    [[nodiscard]] int positionOf(int row) const
    {
        if (row < 0 || row >= std::ssize(m_shown.positions))
            return -1;
        return m_shown.positions[size_t(row)];
    }
    [[nodiscard]] int columnOf(const QString& nameOrKey) const;
    [[nodiscard]] bool isUsed(int column) const { return m_shown.used.contains(slotAt(column).name); }
    [[nodiscard]] bool isMadeUp(int position, int column) const;
    [[nodiscard]] CellLook lookAt(const QModelIndex& index) const;
    /// What is typed into the cell is source text.
    [[nodiscard]] bool holdsErb(const QModelIndex& index) const;
    /// How the record or the cell differs from HEAD. Null if it does not.
    [[nodiscard]] const RecordChange* changeAt(int position) const;
    [[nodiscard]] const CellDifference* changeAt(const QModelIndex& index) const;
    /// The worst first. A column of -1 gives all of the row's.
    [[nodiscard]] Findings findingsAt(int position, int column) const;

    [[nodiscard]] const Arrangement& arrangement() const { return m_arrangement; }
    void arrange(const Arrangement& arrangement);
    /// The rows are those of the workspace's snapshot and of the present arrangement.
    [[nodiscard]] bool isSettled() const { return m_isSettled; }

signals:
    void columnsChanged();
    void settled();

private:
    struct Shown {
        SnapshotPtr snapshot;
        SetPtr set;
        QList<Slot> columns;
        /// The names of those that some record gives, or has to.
        QSet<QString> used;
        /// The set's row for each position (-1 for the moment in which rows come or go), and the other way round.
        std::vector<int> rows;
        std::vector<int> positions;
        /// Indexes into the snapshot's findings, by label.
        QMultiHash<QString, qsizetype> findings;
        Arrangement arrangement;
        bool hasSameLabels = false;
    };

    [[nodiscard]] static Shown prepare(const SnapshotPtr& snapshot, const QString& name, const Arrangement& arrangement,
                                       const SetChanges& changes, const Shown& before);
    void editCells(const QList<CellInput>& cells);
    void refresh();
    void announceData();
    void show(Shown next);
    void swapKeepingIndexes(Shown& next);
    [[nodiscard]] int positionAfter(const Shown& old, int position) const;
    [[nodiscard]] int columnNamed(const QString& name) const;
    [[nodiscard]] QString explain(const QModelIndex& index) const;
    [[nodiscard]] QString toolTipAt(const QModelIndex& index) const;
    [[nodiscard]] QVariant labelData(int position, int role) const;

    Workspace& m_workspace;
    QString m_setName;
    Arrangement m_arrangement;
    Shown m_shown;
    LatestJob m_job;
    bool m_isSettled = false;
};

} // namespace fixtura::ui
