#include "ui/pages/rows_page.h"

#include "core/records/clipboard.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QTableView>

namespace fixtura::ui
{

RowsPage::RowsPage(Workspace& workspace)
    : m_workspace(workspace), m_rows(new QTableView),
      m_showsRecord(
          makeAction(this, u"showFixtureRecord"_s, Tr::tr("Show the Fixture Record"), {}, [this] { showRecord(); }))
{
    m_rows->setAccessibleName(Tr::tr("Rows"));
    m_rows->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_rows->setWordWrap(false);
    m_rows->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    m_rows->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_rows->horizontalHeader()->setResizeContentsPrecision(40);
    m_rows->horizontalHeader()->setMaximumSectionSize(300);
    const auto copying = [this](bool withHeaders) {
        return [this, withHeaders] { QGuiApplication::clipboard()->setText(selectedText(withHeaders)); };
    };
    m_rows->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_rows->addActions({m_showsRecord, makeAction(this, u"copyRows"_s, Tr::tr("&Copy"), {}, copying(false)),
                        makeAction(this, u"copyRowsWithHeaders"_s, Tr::tr("Copy with &Headers"), {}, copying(true))});
}

void RowsPage::setRowsModel(QAbstractItemModel* model)
{
    m_rows->setModel(model);
    const auto followCell = [this] {
        updateActions();
        emit moved();
    };
    connect(m_rows->selectionModel(), &QItemSelectionModel::currentChanged, this, followCell);
    connect(model, &QAbstractItemModel::modelReset, this, followCell);
}

void RowsPage::updateActions()
{
    m_showsRecord->setEnabled(m_rows->currentIndex().isValid() && recordAt(m_rows->currentIndex()));
}

void RowsPage::showRecord()
{
    if (!m_rows->currentIndex().isValid())
        return;
    if (const auto record = recordAt(m_rows->currentIndex()))
        m_workspace.navigateTo(*record);
}

ShownRow RowsPage::shownRow() const
{
    const QModelIndex current = m_rows->currentIndex();
    if (!current.isValid())
        return {};
    const QAbstractItemModel& model = *m_rows->model();
    ShownRow row{QString::number(current.row() + 1)};
    if (const std::optional<Location> record = recordAt(current))
        row.title = record->label;
    for (int column = 0; column < model.columnCount(); ++column) {
        const QModelIndex cell = current.siblingAtColumn(column);
        row.fields.append(
            {model.headerData(column, Qt::Horizontal).toString(), cell.data().toString(), recordAt(cell)});
    }
    return row;
}

QString RowsPage::selectedText(bool withHeaders) const
{
    QMap<int, QStringList> lines;
    QModelIndexList cells = m_rows->selectionModel()->selectedIndexes();
    std::sort(cells.begin(), cells.end());
    for (const QModelIndex& cell : std::as_const(cells)) {
        lines[cell.row()].append(cell.data(Qt::EditRole).toString());
        // The line of the headers sorts before all rows.
        if (withHeaders && cell.row() == cells.first().row())
            lines[-1].append(clipboardCell(m_rows->model()->headerData(cell.column(), Qt::Horizontal).toString()));
    }
    QStringList texts;
    for (const QStringList& line : std::as_const(lines))
        texts.append(line.join(u'\t'));
    return texts.join(u'\n');
}

} // namespace fixtura::ui
