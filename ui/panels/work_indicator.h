#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QToolButton;

namespace fixtura::ui
{

class Workspace;

/// Shows in the status bar that a check or an edit is taking a while, and lets the user cancel the edit.
class WorkIndicator : public QWidget
{
    Q_OBJECT

public:
    explicit WorkIndicator(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh();

    Workspace& m_workspace;
    QLabel* m_description;
    QToolButton* m_cancel;
    QTimer m_delay;
};

} // namespace fixtura::ui
