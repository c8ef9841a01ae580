#pragma once

#include "ui/pages/page.h"
#include "ui/support/background.h"

namespace fixtura::ui
{

class DiagramView;
class Workspace;

/// The relationships around the set or the record that the location names, or of all sets. It follows the edits.
class DiagramPage final : public Page
{
    Q_OBJECT

public:
    DiagramPage(Workspace& workspace, Location subject);

    [[nodiscard]] QString title() const override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    Workspace& m_workspace;
    Location m_subject;
    /// The sets whose neighbours are shown.
    QStringList m_centres;
    QAction* m_showsAll;
    DiagramView* m_view;
    LatestJob m_job;
};

} // namespace fixtura::ui
