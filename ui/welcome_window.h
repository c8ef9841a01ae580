#pragma once

#include <QWidget>

class QLabel;

namespace fixtura::ui
{

/// What shows when no project is given: the recent ones, the demo, and a way to open another.
class WelcomeWindow : public QWidget
{
    Q_OBJECT

public:
    /// The problem is why a project that was asked for could not be opened.
    explicit WelcomeWindow(const QString& problem = {});

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void openDemo();

    QLabel* m_problem;
};

} // namespace fixtura::ui
