#include "ui/pages/query_page.h"

#include "core/database/dialect.h"
#include "core/settings/user_settings.h"
#include "ui/editor/code_view.h"
#include "ui/models/query_model.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QLabel>
#include <QSplitter>
#include <QTableView>
#include <QVBoxLayout>

namespace fixtura::ui
{
namespace
{

constexpr size_t mostRows = 10'000;

QString describe(const QueryResult& result)
{
    if (result.isCut)
        return Tr::tr("Only the first %1 rows are shown.").arg(QLocale().toString(qint64(mostRows)));
    return Tr::tr("%n row(s)", nullptr, int(result.rows.size()));
}

} // namespace

QueryPage::QueryPage(Workspace& workspace, const QString& table)
    : RowsPage(workspace), m_editor(new CodeView), m_status(plainLabel()), m_model(new QueryModel(this))
{
    QString example;
    if (!table.isEmpty())
        example = u"SELECT * FROM "_s + sqliteDialect().quoteName(table);
    m_editor->showText(u"query.sql"_s, UserSettings(workspace.root()).value(u"query"_s, example).toString());
    m_editor->setAccessibleName(Tr::tr("Query"));
    m_editor->setUndoRedoEnabled(true);
    m_editor->setTabChangesFocus(true);
    m_editor->moveCursor(QTextCursor::End);
    m_status->setObjectName(u"queryStatus"_s);
    m_status->setMargin(6);
    setRowsModel(m_model);

    auto* results = new QWidget;
    QVBoxLayout* column = tightColumn(results);
    column->addWidget(m_status);
    column->addWidget(m_rows, 1);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_editor);
    splitter->addWidget(results);
    splitter->setSizes({2000, 8000});
    tightColumn(this)->addWidget(splitter);
    setFocusProxy(m_editor);

    m_pause.setSingleShot(true);
    m_pause.setInterval(250);
    connect(&m_pause, &QTimer::timeout, this, &QueryPage::run);
    connect(m_editor, &QPlainTextEdit::textChanged, &m_pause, qOverload<>(&QTimer::start));
    connect(&workspace, &Workspace::snapshotChanged, this, &QueryPage::run);
    connect(m_rows, &QTableView::activated, this, &QueryPage::showRecord);
}

QueryPage::~QueryPage()
{
    *m_isOutdated = true;
}

void QueryPage::showEvent(QShowEvent* event)
{
    RowsPage::showEvent(event);
    run();
}

std::optional<Location> QueryPage::recordAt(const QModelIndex& cell) const
{
    const RowRef record = m_model->recordAt(cell);
    if (!record)
        return std::nullopt;
    return Location::of(record);
}

void QueryPage::run()
{
    const QString sql = m_editor->toPlainText();
    const SnapshotPtr snapshot = m_workspace.snapshot();
    if (!isVisible() || m_asked == std::pair(sql, snapshot))
        return;
    m_asked = {sql, snapshot};
    UserSettings(m_workspace.root()).setValue(u"query"_s, sql);
    *m_isOutdated = true;
    m_isOutdated = std::make_shared<std::atomic<bool>>();
    const QueryOptions options{mostRows, [isOutdated = m_isOutdated] { return isOutdated->load(); }};
    m_job.start(
        this, [snapshot, sql, options] { return queryFixtures(*snapshot, sql, options); },
        [this, snapshot](Result<QueryResult> result) {
            // While a query is being typed, the rows of the last sound one stay, dimmed.
            m_rows->setEnabled(bool(result));
            if (!result)
                return m_status->setText(result.error().toString());
            m_status->setText(describe(*result));
            m_model->setResult(snapshot, std::move(*result));
            m_rows->resizeColumnsToContents();
        });
}

} // namespace fixtura::ui
