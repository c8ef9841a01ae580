#include "ui/pages/diagram_page.h"

#include "ui/diagram/diagram_view.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QToolBar>
#include <QVBoxLayout>

namespace fixtura::ui
{

DiagramPage::DiagramPage(Workspace& workspace, Location subject)
    : m_workspace(workspace), m_subject(std::move(subject)), m_view(new DiagramView)
{
    auto* bar = new QToolBar;
    bar->addAction(makeAction(this, u"exportDiagram"_s, Tr::tr("Export as SVG or PNG…"), {}, [this] {
        askWhereToSave(this, Tr::tr("Export the diagram"), u"diagram"_s, {u"SVG (*.svg)"_s, u"PNG (*.png)"_s},
                       [this](const QString& path) {
                           if (const auto written = m_view->exportTo(path); !written)
                               m_workspace.fail(written.error());
                       });
    }));
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(bar);
    layout->addWidget(m_view, 1);
    setFocusProxy(m_view);
    connect(m_view, &DiagramView::activated, &workspace, &Workspace::navigateTo);
    connect(&workspace, &Workspace::snapshotChanged, this, &DiagramPage::refresh);
}

QString DiagramPage::title() const
{
    return m_subject.label.isEmpty() ? Tr::tr("Diagram") : Tr::tr("Around %1").arg(m_subject.label);
}

void DiagramPage::showEvent(QShowEvent* event)
{
    Page::showEvent(event);
    refresh();
}

void DiagramPage::refresh()
{
    if (!isVisible())
        return;
    m_job.start(
        this,
        [snapshot = m_workspace.snapshot(), subject = m_subject, font = m_view->font()]() -> Result<Graph> {
            if (subject.label.isEmpty())
                return layOut(Graph::ofSets(*snapshot), font);
            const auto record = snapshot->requireRow(subject.set, subject.label);
            return record ? layOut(Graph::ofRecord(*snapshot, *record), font) : record.error();
        },
        [this](const Result<Graph>& graph) {
            if (graph)
                m_view->showGraph(*graph);
            else
                m_workspace.fail(graph.error());
        });
}

} // namespace fixtura::ui
