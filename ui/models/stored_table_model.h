#pragma once

#include "core/database/browsing.h"
#include "core/resolve/snapshot.h"
#include "ui/support/background.h"

#include <QAbstractTableModel>

namespace fixtura::ui
{

/// A table of a database, read-only and a page at a time, with the ids that fixtures have shown as their labels.
class StoredTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Where a foreign key or an association leads.
    struct Target {
        QString table;
        /// Empty for the table's primary key.
        QString column;
    };

    void browse(const ConnectionSpec& spec, const Table& table, const SnapshotPtr& snapshot);
    /// A column of -1 is the order of the primary key.
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override;
    /// A record's label stands for its id too.
    void setFilter(const QString& text);
    /// Shows only the rows with this wire value, until the filter is no longer the text that this gives.
    QString setExactFilter(const QString& column, const Value& value);
    /// How many rows pass the filter, whether they have been read or not.
    [[nodiscard]] qint64 matchingRows() const { return m_matchingRows; }
    [[nodiscard]] const Value& wireValueAt(const QModelIndex& cell) const
    {
        return m_stored.at(cell.row(), cell.column());
    }
    /// Its table is empty for a cell that leads nowhere.
    [[nodiscard]] Target targetOf(const QModelIndex& cell) const;
    /// The fixture record that has the row's id, if any.
    [[nodiscard]] RowRef recordAt(int row) const;
    /// The row's primary key, as a dump takes it.
    [[nodiscard]] QString keyAt(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_stored.rowCount());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_stored.columns.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role = Qt::DisplayRole) const override;
    [[nodiscard]] bool canFetchMore(const QModelIndex& parent) const override
    {
        return !parent.isValid() && m_mayHaveMore;
    }
    void fetchMore(const QModelIndex& parent) override;

signals:
    void fetched();
    void failed(const fixtura::Error& error);

private:
    void restart();
    [[nodiscard]] QString labelOfRow(int row) const;
    [[nodiscard]] QString tableOfAssociation(int row, const QString& column) const;
    /// The label of the record that the cell leads to, or the name of its enum's value.
    [[nodiscard]] QString nameOf(const QModelIndex& cell, const Value& value) const;

    ConnectionSpec m_spec;
    Table m_table;
    SnapshotPtr m_snapshot;
    /// Of the table's models, by column.
    QHash<QString, Value> m_enums;
    BrowseOptions m_view;
    qint64 m_matchingRows = 0;
    StoredTable m_stored;
    LatestJob m_job;
    bool m_mayHaveMore = false;
};

} // namespace fixtura::ui
