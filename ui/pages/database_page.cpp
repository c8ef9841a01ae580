#include "ui/pages/database_page.h"

#include "core/base/logging.h"
#include "core/target/catalogs.h"
#include "ui/loading/dump_dialog.h"
#include "ui/models/stored_table_model.h"
#include "ui/support/elided_label.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QTableView>
#include <QToolBar>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fixtura::ui
{
namespace
{

/// A table that cannot be read has no count, and says why when it is opened.
QHash<QString, qint64> countsOf(const ConnectionSpec& spec, const Schema& catalog)
{
    const auto connection = Connection::open(spec);
    if (!connection)
        return {};
    QHash<QString, qint64> counts;
    for (const Table& table : catalog.tables) {
        if (const auto count = countMatchingRows(**connection, table))
            counts.insert(table.name, *count);
        else
            qCDebug(mishapLog) << table.name << "cannot be counted:" << count.error().toString();
    }
    return counts;
}

} // namespace

DatabasePage::DatabasePage(Workspace& workspace, ConnectionSpec spec)
    : RowsPage(workspace), m_spec(std::move(spec)),
      m_tables(makeTree({Tr::tr("Table"), Tr::tr("Rows")}, Tr::tr("Tables"))),
      m_filter(filterBox(Tr::tr("Filter rows"))), m_count(plainLabel({}, false)), m_model(new StoredTableModel(this)),
      m_followsKey(makeAction(this, u"followKey"_s, Tr::tr("Follow &Reference"), {}, [this] { followKey(); }))
{
    m_tables->setRootIsDecorated(false);
    m_tables->setTextElideMode(Qt::ElideMiddle);
    m_tables->header()->setStretchLastSection(false);
    m_tables->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_tables->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_tables->setSelectionMode(QAbstractItemView::ExtendedSelection);
    setRowsModel(m_model);
    m_rows->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    m_rows->horizontalHeader()->setSortIndicatorClearable(true);
    m_rows->setSortingEnabled(true);
    m_rows->insertAction(m_rows->actions().first(), m_followsKey);

    auto* splitter = new QSplitter;
    splitter->addWidget(m_tables);
    splitter->addWidget(m_rows);
    splitter->setSizes({3000, 7000});
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(makeToolBar());
    layout->addWidget(splitter, 1);
    setFocusProxy(m_tables);

    connect(m_tables, &QTreeWidget::currentItemChanged, this, &DatabasePage::showCurrentTable);
    connect(m_rows, &QTableView::activated, this, &DatabasePage::followKey);
    connect(m_model, &StoredTableModel::failed, &workspace, &Workspace::fail);
    connect(m_model, &StoredTableModel::fetched, this, &DatabasePage::showFetched);
    auto* pause = new QTimer(this);
    pause->setSingleShot(true);
    pause->setInterval(200);
    connect(m_filter, &QLineEdit::textEdited, pause, qOverload<>(&QTimer::start));
    connect(pause, &QTimer::timeout, this, [this] { m_model->setFilter(m_filter->text().trimmed()); });
    refresh();
}

QWidget* DatabasePage::makeToolBar()
{
    auto* address = new ElidedLabel;
    address->setText(m_spec.toUrl());
    auto* bar = new QToolBar;
    m_count->setObjectName(u"count"_s);
    m_count->setIndent(6);
    bar->addWidget(m_filter);
    bar->addWidget(m_count);
    bar->addWidget(address);
    bar->addAction(makeAction(this, u"refreshTables"_s, Tr::tr("Refresh"), {}, [this] { refresh(); }));
    bar->addAction(makeAction(this, u"makeFixtures"_s, Tr::tr("Make Fixtures…"), {}, [this] { makeFixtures(); }));
    m_rows->addAction(bar->actions().last());
    return bar;
}

QString DatabasePage::currentTable() const
{
    if (!m_tables->currentItem())
        return {};
    return m_tables->currentItem()->text(0);
}

void DatabasePage::refresh()
{
    m_job.start(
        this, [spec = m_spec] { return readCatalog(spec); },
        [this](const Result<std::shared_ptr<const Schema>>& catalog) {
            if (!catalog) {
                m_workspace.fail(catalog.error());
                return;
            }
            const QString current = currentTable();
            m_catalog = **catalog;
            m_tables->clear();
            const QStringList names = m_catalog.tables.keys();
            for (const QString& name : names)
                (new QTreeWidgetItem(m_tables, {name}))->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
            m_tables->setCurrentItem(m_tables->topLevelItem(int(std::max<qsizetype>(names.indexOf(current), 0))));
            countRows();
        });
}

void DatabasePage::focusSearch()
{
    m_filter->selectAll();
    m_filter->setFocus();
}

void DatabasePage::countRows()
{
    m_job.start(
        this, [spec = m_spec, catalog = m_catalog] { return countsOf(spec, catalog); },
        [this](const QHash<QString, qint64>& counts) {
            for (int row = 0; row < m_tables->topLevelItemCount(); ++row) {
                QTreeWidgetItem* item = m_tables->topLevelItem(row);
                if (counts.contains(item->text(0)))
                    item->setText(1, QLocale().toString(counts.value(item->text(0))));
            }
        });
}

void DatabasePage::showCurrentTable()
{
    const Table* table = m_catalog.table(currentTable());
    if (!table)
        return;
    if (table->name != m_shownTable) {
        m_shownTable = table->name;
        m_needsWidths = true;
        m_filter->clear();
        m_rows->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    }
    m_model->browse(m_spec, *table, m_workspace.snapshot());
}

void DatabasePage::showFetched()
{
    m_count->setText(Tr::tr("%n row(s)", nullptr, int(m_model->matchingRows())));
    if (m_needsWidths)
        m_rows->resizeColumnsToContents();
    m_needsWidths = false;
    if (m_model->matchingRows() == 1 && !m_rows->currentIndex().isValid())
        m_rows->selectionModel()->setCurrentIndex(m_model->index(0, 0), QItemSelectionModel::NoUpdate);
}

std::optional<Location> DatabasePage::recordAt(const QModelIndex& cell) const
{
    const RowRef record = m_model->recordAt(cell.row());
    if (!record)
        return std::nullopt;
    return Location::of(record);
}

void DatabasePage::updateActions()
{
    RowsPage::updateActions();
    m_followsKey->setEnabled(m_catalog.table(m_model->targetOf(m_rows->currentIndex()).table));
}

void DatabasePage::followKey()
{
    const QModelIndex cell = m_rows->currentIndex();
    const StoredTableModel::Target target = m_model->targetOf(cell);
    const Table* table = m_catalog.table(target.table);
    if (!table || (target.column.isEmpty() && table->primaryKey.size() != 1))
        return;
    const Value key = m_model->wireValueAt(cell);
    m_tables->setCurrentItem(m_tables->findItems(table->name, Qt::MatchExactly).value(0), 0,
                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    m_filter->setText(m_model->setExactFilter(target.column.isEmpty() ? table->primaryKey[0] : target.column, key));
}

void DatabasePage::makeFixtures()
{
    DumpOptions options;
    for (const QTreeWidgetItem* item : m_tables->selectedItems())
        options.tables.append(item->text(0));
    if (options.tables.size() == 1) {
        if (!m_filter->text().isEmpty() && !m_rows->selectionModel()->hasSelection())
            return m_workspace.announce(
                Tr::tr("Select the rows to take, or clear the filter to take the whole table."));
        QStringList keys;
        for (const QModelIndex& cell : m_rows->selectionModel()->selectedIndexes())
            keys.append(m_model->keyAt(cell.row()));
        keys.removeDuplicates();
        keys.removeAll(QString());
        for (const QString& key : std::as_const(keys))
            options.keys[options.tables.first()].append(key);
    }
    if (!options.tables.isEmpty())
        (new DumpDialog(m_workspace, {m_spec}, options, this))->open();
}

} // namespace fixtura::ui
