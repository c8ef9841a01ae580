#include "ui/pages/database_page.h"

#include "core/project/catalogs.h"
#include "ui/dialogs/dump_dialog.h"
#include "ui/models/stored_table_model.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QSplitter>
#include <QTableView>
#include <QToolBar>
#include <QVBoxLayout>

namespace fixtura::ui
{

DatabasePage::DatabasePage(Workspace& workspace, ConnectionSpec spec)
    : m_workspace(workspace), m_spec(std::move(spec)), m_tables(new QListWidget), m_rows(new QTableView),
      m_model(new StoredTableModel(this))
{
    m_tables->setAccessibleName(Tr::tr("Tables"));
    m_tables->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_rows->setAccessibleName(Tr::tr("Rows"));
    m_rows->setModel(m_model);
    m_rows->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_rows->setWordWrap(false);
    m_rows->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    m_rows->horizontalHeader()->setResizeContentsPrecision(40);
    m_rows->horizontalHeader()->setMaximumSectionSize(400);

    QLabel* address = plainLabel(m_spec.toUrl(), false);
    address->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    address->setIndent(6);
    auto* bar = new QToolBar;
    bar->addWidget(address);
    bar->addAction(makeAction(this, u"refreshTables"_s, Tr::tr("Refresh"), {}, [this] { refresh(); }));
    bar->addAction(makeAction(this, u"makeFixtures"_s, Tr::tr("Make Fixtures…"), {}, [this] { makeFixtures(); }));
    auto* splitter = new QSplitter;
    splitter->addWidget(m_tables);
    splitter->addWidget(m_rows);
    splitter->setSizes({2000, 8000});
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(bar);
    layout->addWidget(splitter, 1);
    setFocusProxy(m_tables);

    connect(m_tables, &QListWidget::currentRowChanged, this, &DatabasePage::showCurrentTable);
    connect(m_model, &StoredTableModel::failed, &workspace, &Workspace::fail);
    connect(m_model, &StoredTableModel::fetched, this, [this] {
        if (std::exchange(m_needsWidths, false))
            m_rows->resizeColumnsToContents();
    });
    refresh();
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
            const QString current = m_tables->currentItem() ? m_tables->currentItem()->text() : QString();
            m_catalog = **catalog;
            m_tables->clear();
            m_tables->addItems(m_catalog.tables.keys());
            m_tables->setCurrentRow(int(std::max<qsizetype>(m_catalog.tables.keys().indexOf(current), 0)));
        });
}

void DatabasePage::showCurrentTable()
{
    if (const Table* table = m_tables->currentItem() ? m_catalog.table(m_tables->currentItem()->text()) : nullptr) {
        m_needsWidths = true;
        m_model->browse(m_spec, *table, m_workspace.snapshot());
    }
}

void DatabasePage::makeFixtures()
{
    DumpOptions options;
    for (const QListWidgetItem* item : m_tables->selectedItems())
        options.tables.append(item->text());
    for (const QModelIndex& row :
         options.tables.size() == 1 ? m_rows->selectionModel()->selectedRows() : QModelIndexList()) {
        if (const QString key = m_model->keyAt(row.row()); !key.isEmpty())
            options.keys[options.tables.first()].append(key);
    }
    if (!options.tables.isEmpty())
        (new DumpDialog(m_workspace, m_spec, options, this))->open();
}

} // namespace fixtura::ui
