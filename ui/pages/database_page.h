#pragma once

#include "core/database/connection_spec.h"
#include "core/schema/schema.h"
#include "ui/pages/page.h"
#include "ui/support/background.h"

class QLabel;
class QLineEdit;
class QTableView;
class QTreeWidget;

namespace fixtura::ui
{

class StoredTableModel;
class Workspace;

/// The tables of a database, read-only, from which fixtures can be made.
class DatabasePage final : public Page
{
    Q_OBJECT

public:
    DatabasePage(Workspace& workspace, ConnectionSpec spec);

    [[nodiscard]] QString title() const override { return m_spec.shortName(); }
    [[nodiscard]] const ConnectionSpec& spec() const { return m_spec; }
    [[nodiscard]] QString selectedText(bool withHeaders) const override;
    void focusSearch() override;
    void refresh();

private:
    [[nodiscard]] QWidget* makeToolBar();
    [[nodiscard]] QString currentTable() const;
    void countRows();
    void showCurrentTable();
    void showFetched();
    void makeFixtures();

    Workspace& m_workspace;
    ConnectionSpec m_spec;
    Schema m_catalog;
    QString m_shownTable;
    QTreeWidget* m_tables;
    QLineEdit* m_filter;
    QLabel* m_count;
    QTableView* m_rows;
    StoredTableModel* m_model;
    LatestJob m_job;
    bool m_needsWidths = false;
};

} // namespace fixtura::ui
