#pragma once

#include "core/ide/search.h"
#include "ui/support/background.h"
#include "ui/workspace/location.h"

#include <QDialog>

class QLineEdit;
class QTreeWidget;

namespace fixtura::ui
{

class Workspace;

/// Find anything: a set, a label, an id, a value, or one of the window's commands.
class QuickOpen : public QDialog
{
    Q_OBJECT

public:
    QuickOpen(Workspace& workspace, QList<QAction*> commands, QWidget* parent);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Found {
        QList<RowRef> records;
        QList<FoundValue> values;
    };

    void search();
    void showResults(const QString& text, const Snapshot& snapshot, const Found& found);
    void choose();

    Workspace& m_workspace;
    QList<QAction*> m_commands;
    QLineEdit* m_text;
    QTreeWidget* m_results;
    QList<std::function<void()>> m_choices;
    LatestJob m_job;
    bool m_isSearching = false;
    bool m_choosesWhenFound = false;
};

} // namespace fixtura::ui
