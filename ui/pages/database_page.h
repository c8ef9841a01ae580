#pragma once

#include "core/database/connection_spec.h"
#include "core/schema/schema.h"
#include "ui/pages/page.h"
#include "ui/support/background.h"

class QListWidget;
class QTableView;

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
    void refresh();

private:
    void showCurrentTable();
    void makeFixtures();

    Workspace& m_workspace;
    ConnectionSpec m_spec;
    Schema m_catalog;
    QListWidget* m_tables;
    QTableView* m_rows;
    StoredTableModel* m_model;
    LatestJob m_job;
    bool m_needsWidths = false;
};

} // namespace fixtura::ui
