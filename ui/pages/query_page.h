#pragma once

#include "ui/pages/rows_page.h"
#include "ui/support/background.h"

#include <QTimer>

#include <atomic>

class QLabel;

namespace fixtura::ui
{

class CodeView;
class QueryModel;

/// SQL over the fixtures' rows. The result follows both the query and the edits, and leads to its records.
class QueryPage final : public RowsPage
{
    Q_OBJECT

public:
    /// It starts with the project's last query, or else with all rows of the table.
    QueryPage(Workspace& workspace, const QString& table);
    ~QueryPage() override;
    Q_DISABLE_COPY_MOVE(QueryPage)

    [[nodiscard]] QString title() const override { return u"SQL"_s; }

protected:
    [[nodiscard]] std::optional<Location> recordAt(const QModelIndex& cell) const override;
    void showEvent(QShowEvent* event) override;

private:
    void run();

    CodeView* m_editor;
    QLabel* m_status;
    QueryModel* m_model;
    QTimer m_pause;
    /// The query and the snapshot that were last run.
    std::pair<QString, SnapshotPtr> m_asked;
    /// Stops the query that is running.
    std::shared_ptr<std::atomic<bool>> m_isOutdated = std::make_shared<std::atomic<bool>>();
    LatestJob m_job;
};

} // namespace fixtura::ui
