#pragma once

#include "core/dump/dump.h"
#include "ui/support/background.h"
#include "ui/support/widgets.h"

class QCheckBox;
class QLineEdit;

namespace fixtura::ui
{

class CodeView;
class Workspace;

/// Makes fixtures of tables or rows of a database, with a preview.
class DumpDialog : public Dialog
{
    Q_OBJECT

public:
    DumpDialog(Workspace& workspace, QList<ConnectionSpec> databases, DumpOptions options, QWidget* parent);

    void accept() override;

private:
    void addColumns(const QStringList& names);
    void preview();
    void showError(const Error& error);
    void showPreview(const QList<DumpedSet>& sets, const DumpOptions& options);

    Workspace& m_workspace;
    QList<ConnectionSpec> m_databases;
    DumpOptions m_options;
    QTreeWidget* m_columns;
    QCheckBox* m_merges;
    QCheckBox* m_keepsIds;
    QLineEdit* m_folder;
    QLineEdit* m_productionName;
    CodeView* m_preview;
    QLabel* m_summary;
    QList<DumpedSet> m_sets;
    LatestJob m_job;
};

} // namespace fixtura::ui
