#include "ui/models/stored_table_model.h"

#include "core/edit/clipboard.h"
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

Result<TablePage> readPage(const ConnectionSpec& spec, const Table& table, const TableView& view, qsizetype offset)
{
    const auto connection = Connection::open(spec);
    FIXTURA_TRY(connection);
    Excerpt excerpt = view.excerptOf((*connection)->dialect(), table);
    excerpt.limit = rowsPerPage;
    excerpt.offset = offset;
    const auto rows = StoredTable::read(**connection, table, excerpt);
    FIXTURA_TRY(rows);
    const auto count = countMatchingRows(**connection, table, excerpt.condition);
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
    for (const SetPtr& set : m_snapshot->sets) {
        if (const int row = set->findLabel(text); row >= 0)
            m_view.keys.append(set->primaryKeyOf(row).toString());
    }
    m_view.keys.removeAll(QString());
    restart();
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
        if (set->isJoin && set->rowCount() > 0) {
            const auto links = set->linksOf(0);
            const auto link = std::ranges::find(links, set->columnIndex(column), &Link::column);
            return link == links.end() ? QString() : set->targetOf(*link).table;
        }
        if (!set->model)
            continue;
        for (const Association& link : set->model->associations) {
            if (link.kind == Association::Kind::List || link.foreignKey != QStringList{column})
                continue;
            QString className = link.target;
            if (link.kind == Association::Kind::Polymorphic)
                className = KeyReader(m_stored, m_table, {link.typeColumn})(row).toString();
            const Model* target = m_snapshot->app->model(className);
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
    return section >= 0 && section < rowCount() ? labelOfRow(section) : QVariant();
}

QString StoredTableModel::labelOfRow(int row) const
{
    const Value key = KeyReader(m_stored, m_table, m_table.primaryKey)(row);
    if (key.isNull())
        return QString::number(row + 1);
    const QString label = labelOf(m_table.name, key);
    return label.isEmpty() ? u"–"_s : label;
}

QString StoredTableModel::copyText(const QModelIndex& index) const
{
    const Column& column = m_table.columns[index.column()];
    const Value value = typedValue(m_stored.at(index.row(), index.column()), column);
    return clipboardCell(value.isNull() ? value : Value(displayText(value, column)));
}

} // namespace fixtura::ui
