#pragma once

#include <QToolButton>

namespace fixtura::ui
{

class Workspace;

/// The numbers of errors and warnings, for the status bar.
class ProblemCounter : public QToolButton
{
    Q_OBJECT

public:
    explicit ProblemCounter(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh();

    Workspace& m_workspace;
};

} // namespace fixtura::ui
