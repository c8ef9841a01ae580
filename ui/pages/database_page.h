#pragma once

#include "core/database/connection_spec.h"
#include "core/schema/schema.h"
#include "ui/pages/rows_page.h"
#include "ui/support/background.h"

class QLabel;
class QLineEdit;
class QTreeWidget;

namespace fixtura::ui
{

class StoredTableModel;

/// The tables of a database, read-only, from which fixtures can be made.
class DatabasePage final : public RowsPage
{
    Q_OBJECT

public:
    DatabasePage(Workspace& workspace, ConnectionSpec spec);

    [[nodiscard]] QString title() const override { return m_spec.shortName(); }
    [[nodiscard]] const ConnectionSpec& spec() const { return m_spec; }
    void focusSearch() override;
    void refresh();

protected:
    [[nodiscard]] std::optional<Location> recordAt(const QModelIndex& cell) const override;
    void updateActions() override;

private:
    [[nodiscard]] QWidget* makeToolBar();
    [[nodiscard]] QString currentTable() const;
    void countRows();
    void showCurrentTable();
    void showFetched();
    void followKey();
    void makeFixtures();

    ConnectionSpec m_spec;
    Schema m_catalog;
    QString m_shownTable;
    QTreeWidget* m_tables;
    QLineEdit* m_filter;
    QLabel* m_count;
    StoredTableModel* m_model;
    QAction* m_followsKey;
    LatestJob m_job;
    bool m_needsWidths = false;
};

} // namespace fixtura::ui
