#include "ui/panels/problem_counter.h"

#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

namespace fixtura::ui
{

ProblemCounter::ProblemCounter(Workspace& workspace, QWidget* parent) : QToolButton(parent), m_workspace(workspace)
{
    setAutoRaise(true);
    setFocusPolicy(Qt::NoFocus);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setToolTip(Tr::tr("Show or hide the problems"));
    // The same with and without an icon, or the grid would move.
    setFixedHeight(fontMetrics().height() + 8);
    connect(&workspace, &Workspace::snapshotChanged, this, &ProblemCounter::refresh);
    connect(&workspace, &Workspace::placeholdersChanged, this, &ProblemCounter::refresh);
}

void ProblemCounter::refresh()
{
    const Findings findings = m_workspace.findings();
    const int errors = countOf(findings, Severity::Error);
    const int warnings = countOf(findings, Severity::Warning);
    if (errors + warnings == 0) {
        setIcon({});
        setText(Tr::tr("No problems."));
        return;
    }
    setIcon(iconOf(errors > 0 ? Severity::Error : Severity::Warning));
    setText(u"%1, %2"_s.arg(Tr::tr("%n error(s)", nullptr, errors), Tr::tr("%n warning(s)", nullptr, warnings)));
}

} // namespace fixtura::ui
