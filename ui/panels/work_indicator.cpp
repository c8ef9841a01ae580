#include "ui/panels/work_indicator.h"

#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace fixtura::ui
{

WorkIndicator::WorkIndicator(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_description(plainLabel({}, false)), m_cancel(new QToolButton)
{
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    bar->setMaximumSize(100, fontMetrics().height());
    bar->setAccessibleName(Tr::tr("Work is under way"));
    m_cancel->setText(Tr::tr("Cancel"));
    m_cancel->setAutoRaise(true);
    m_cancel->setMaximumHeight(fontMetrics().height() + 8);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_description);
    layout->addWidget(bar);
    layout->addWidget(m_cancel);

    // Work that is done in a blink is not worth a flicker.
    m_delay.setSingleShot(true);
    m_delay.setInterval(400);
    connect(&m_delay, &QTimer::timeout, this, &QWidget::show);
    connect(m_cancel, &QToolButton::clicked, &workspace, &Workspace::cancelPendingEdits);
    connect(&workspace, &Workspace::busyChanged, this, &WorkIndicator::refresh);
    connect(&workspace, &Workspace::pendingEditsChanged, this, &WorkIndicator::refresh);
    hide();
    refresh();
}

void WorkIndicator::refresh()
{
    const bool isEditing = m_workspace.hasPendingEdits();
    m_description->setText(isEditing ? Tr::tr("Trying out the edit…") : Tr::tr("Checking…"));
    m_cancel->setVisible(isEditing);
    if (!isEditing && m_workspace.isCurrent()) {
        m_delay.stop();
        hide();
    } else if (isHidden() && !m_delay.isActive()) {
        m_delay.start();
    }
}

} // namespace fixtura::ui
