#include "ui/models/stored_table_model.h"

#include "core/resolve/cast.h"
#include "ui/support/theme.h"

#include <QGuiApplication>
#include <QPalette>

namespace fixtura::ui
{

constexpr qsizetype rowsPerPage = 500;

void StoredTableModel::browse(const ConnectionSpec& spec, const Table& table, const SnapshotPtr& snapshot)
{
    beginResetModel();
    m_spec = spec;
    m_table = table;
    m_snapshot = snapshot;
    m_stored = {table.name, table.columnNames()};
    m_mayHaveMore = true;
    m_job.drop();
    endResetModel();
    fetchMore({});
}

void StoredTableModel::fetchMore(const QModelIndex& parent)
{
    if (!canFetchMore(parent))
        return;
    m_mayHaveMore = false;
    m_job.start(
        this,
        [spec = m_spec, table = m_table, offset = rowCount()]() -> Result<StoredTable> {
            const auto connection = Connection::open(spec);
            FIXTURA_TRY(connection);
            return StoredTable::read(**connection, table,
                                     {.readsGenerated = true, .limit = rowsPerPage, .offset = offset});
        },
        [this](const Result<StoredTable>& page) {
            if (!page) {
                emit failed(page.error());
                return;
            }
            if (page->rowCount() > 0) {
                beginInsertRows({}, rowCount(), rowCount() + int(page->rowCount()) - 1);
                m_stored.cells.insert(m_stored.cells.end(), page->cells.begin(), page->cells.end());
                endInsertRows();
            }
            m_mayHaveMore = page->rowCount() == rowsPerPage;
            emit fetched();
        });
}

QString StoredTableModel::keyAt(int row) const
{
    return KeyReader(m_stored, m_table, m_table.primaryKey)(row).toStrings().join(u'/');
}

QString StoredTableModel::labelOf(const QString& table, const Value& key) const
{
    const RowRef found = m_snapshot->findKey(table, key);
    return found ? found.label() : QString();
}

QString StoredTableModel::targetTableOf(int row, const QString& column) const
{
    for (const ForeignKey& key : m_table.foreignKeys) {
        if (key.columns == QStringList{column})
            return key.targetTable;
    }
    for (const SetPtr& set : m_snapshot->setsOfTable(m_table.name)) {
        if (set->isJoin && set->rowCount() > 0)
            return set->columnIndex(column) == set->links[0].column   ? set->targets[0].table
                   : set->columnIndex(column) == set->links[1].column ? set->targets[1].table
                                                                      : QString();
        for (const Association& link :
             set->model ? std::span(set->model->associations) : std::span<const Association>()) {
            if (link.kind == Association::Kind::List || link.foreignKey != QStringList{column})
                continue;
            const Model* target =
                m_snapshot->app->model(link.kind == Association::Kind::Polymorphic
                                           ? KeyReader(m_stored, m_table, {link.typeColumn})(row).toString()
                                           : link.target);
            return target ? target->table : QString();
        }
    }
    return {};
}

QVariant StoredTableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::ForegroundRole))
        return {};
    const Column& column = m_table.columns[index.column()];
    const Value value = typedValue(m_stored.at(index.row(), index.column()), column);
    if (role == Qt::ForegroundRole)
        return value.isNull() ? QVariant(dimmedText(QGuiApplication::palette())) : QVariant();
    const QString text = value.isNull() ? u"NULL"_s : displayText(value, column);
    if (role == Qt::ToolTipRole)
        return plainToolTip(text.left(1000));
    const QString label = labelOf(targetTableOf(index.row(), column.name), makeKey({value}));
    return label.isEmpty() ? abridged(text, 200) : label + u" → "_s + text;
}

QVariant StoredTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return m_stored.columns.value(section);
    const QString label = section >= 0 && section < rowCount()
                              ? labelOf(m_table.name, KeyReader(m_stored, m_table, m_table.primaryKey)(section))
                              : QString();
    return label.isEmpty() ? QString::number(section + 1) : label;
}

} // namespace fixtura::ui
