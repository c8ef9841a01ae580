#include "ui/models/stored_table_model.h"

#include "core/base/ranges.h"
#include "core/records/clipboard.h"
#include "core/resolve/cast.h"
#include "ui/support/theme.h"

#include <QGuiApplication>
#include <QPalette>

namespace fixtura::ui
{
namespace
{

constexpr qsizetype rowsPerPage = 500;

struct TablePage {
    StoredTable rows;
    qint64 matchingRows = 0;
};

Result<TablePage> readPage(const ConnectionSpec& spec, const Table& table, const BrowseOptions& view, qsizetype offset)
{
    const auto connection = Connection::open(spec);
    FIXTURA_TRY(connection);
    SelectOptions options = view.toSelectOptions((*connection)->dialect(), table);
    options.limit = rowsPerPage;
    options.offset = offset;
    const auto rows = StoredTable::read(**connection, table, options);
    FIXTURA_TRY(rows);
    const auto count = countMatchingRows(**connection, table, options.condition);
    FIXTURA_TRY(count);
    return TablePage{*rows, *count};
}

} // namespace

void StoredTableModel::browse(const ConnectionSpec& spec, const Table& table, const SnapshotPtr& snapshot)
{
    beginResetModel();
    if (table.name != m_table.name)
        m_view = {};
    m_spec = spec;
    m_table = table;
    m_snapshot = snapshot;
    m_enums.clear();
    for (const Model& model : snapshot->app->models) {
        if (model.table == table.name)
            m_enums.insert(model.enums);
    }
    m_stored = {table.name, table.columnNames()};
    m_mayHaveMore = true;
    m_job.drop();
    endResetModel();
    fetchMore({});
}

void StoredTableModel::restart()
{
    if (m_snapshot)
        browse(m_spec, m_table, m_snapshot);
}

void StoredTableModel::sort(int column, Qt::SortOrder order)
{
    m_view.sortColumn = m_stored.columns.value(column);
    m_view.sortOrder = order;
    restart();
}

void StoredTableModel::setFilter(const QString& text)
{
    if (!m_snapshot || text == m_view.filter)
        return;
    m_view.filter = text;
    m_view.keys.clear();
    m_view.exactColumn.clear();
    for (const SetPtr& set : m_snapshot->sets) {
        if (const int row = set->findLabel(text); row >= 0)
            m_view.keys.append(set->primaryKeyOf(row).toString());
    }
    m_view.keys.removeAll(QString());
    restart();
}

QString StoredTableModel::setExactFilter(const QString& column, const Value& value)
{
    m_view.filter = column + u" = "_s + displayText(value, {});
    m_view.exactColumn = column;
    m_view.exactValue = value;
    restart();
    return m_view.filter;
}

void StoredTableModel::fetchMore(const QModelIndex& parent)
{
    if (!canFetchMore(parent))
        return;
    m_mayHaveMore = false;
    m_job.start(
        this,
        [spec = m_spec, table = m_table, view = m_view, offset = rowCount()] {
            return readPage(spec, table, view, offset);
        },
        [this](const Result<TablePage>& page) {
            if (!page) {
                emit failed(page.error());
                return;
            }
            if (page->rows.rowCount() > 0) {
                beginInsertRows({}, rowCount(), rowCount() + int(page->rows.rowCount()) - 1);
                m_stored.cells.insert(m_stored.cells.end(), page->rows.cells.begin(), page->rows.cells.end());
                endInsertRows();
            }
            m_matchingRows = page->matchingRows;
            m_mayHaveMore = page->rows.rowCount() == rowsPerPage;
            emit fetched();
        });
}

QString StoredTableModel::keyAt(int row) const
{
    return KeyReader(m_stored, m_table, m_table.primaryKey)(row).toStrings().join(u'/');
}

RowRef StoredTableModel::recordAt(int row) const
{
    return m_snapshot->findKey(m_table.name, KeyReader(m_stored, m_table, m_table.primaryKey)(row));
}

StoredTableModel::Target StoredTableModel::targetOf(const QModelIndex& cell) const
{
    if (!cell.isValid() || wireValueAt(cell).isNull())
        return {};
    const QString& column = m_stored.columns[cell.column()];
    for (const ForeignKey& key : m_table.foreignKeys) {
        if (key.columns == QStringList{column})
            return {key.targetTable, key.targetColumns.value(0)};
    }
    return {tableOfAssociation(cell.row(), column)};
}

QString StoredTableModel::nameOf(const QModelIndex& cell, const Value& value) const
{
    const auto [table, keyColumn] = targetOf(cell);
    QStringList columns;
    if (!keyColumn.isEmpty())
        columns.append(keyColumn);
    if (const RowRef record = m_snapshot->findKey(table, makeKey({value}), columns))
        return record.label();
    const Column& column = m_table.columns[cell.column()];
    return enumName(m_enums.value(column.name), value, column);
}

QString StoredTableModel::tableOfAssociation(int row, const QString& column) const
{
    for (const SetPtr& set : m_snapshot->setsOfTable(m_table.name)) {
        if (set->isJoin && set->rowCount() > 0) {
            const auto links = set->linksOf(0);
            if (const Link* link = findItem(links, set->columnIndex(column), &Link::column))
                return set->targetOf(*link).table;
            return {};
        }
        if (!set->model)
            continue;
        for (const Association& link : set->model->associations) {
            if (link.kind == Association::Kind::List || link.foreignKey != QStringList{column})
                continue;
            QString className = link.target;
            if (link.kind == Association::Kind::Polymorphic)
                className = KeyReader(m_stored, m_table, {link.typeColumn})(row).toString();
            return m_snapshot->app->tableOfClass(className);
        }
    }
    return {};
}

QVariant StoredTableModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || !isOneOf(role, Qt::DisplayRole, Qt::EditRole, Qt::ToolTipRole, Qt::ForegroundRole))
        return {};
    const Column& column = m_table.columns[index.column()];
    const Value value = typedValue(wireValueAt(index), column);
    if (role == Qt::ForegroundRole) {
        if (value.isNull())
            return dimmedText(QGuiApplication::palette());
        if (!targetOf(index).table.isEmpty())
            return QGuiApplication::palette().link().color();
        return {};
    }
    QString text = u"NULL"_s;
    if (!value.isNull())
        text = displayText(value, column);
    if (role == Qt::EditRole)
        return clipboardCell(value.isNull() ? value : Value(text));
    if (role == Qt::ToolTipRole)
        return plainToolTip(text.left(1000));
    const QString name = nameOf(index, value);
    if (name.isEmpty() || name == text)
        return abridged(text, 200);
    return QString(name + u" → "_s + text);
}

QVariant StoredTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return m_stored.columns.value(section);
    if (section < 0 || section >= rowCount())
        return {};
    return labelOfRow(section);
}

QString StoredTableModel::labelOfRow(int row) const
{
    const Value key = KeyReader(m_stored, m_table, m_table.primaryKey)(row);
    if (key.isNull())
        return QString::number(row + 1);
    if (const RowRef record = recordAt(row))
        return record.label();
    return u"–"_s;
}

} // namespace fixtura::ui
