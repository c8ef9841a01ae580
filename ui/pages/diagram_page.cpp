#include "ui/pages/diagram_page.h"

#include "ui/diagram/diagram_view.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QToolBar>
#include <QVBoxLayout>

namespace fixtura::ui
{

DiagramPage::DiagramPage(Workspace& workspace, Location subject)
    : m_workspace(workspace), m_subject(std::move(subject)),
      m_showsAll(makeAction(this, u"allSets"_s, Tr::tr("All sets"), {}, [this] { refresh(); })), m_view(new DiagramView)
{
    if (const SetPtr set = workspace.snapshot()->set(m_subject.set))
        m_centres.append(set->ownerName());
    m_showsAll->setCheckable(true);
    m_showsAll->setVisible(!m_centres.isEmpty() && m_subject.label.isEmpty());
    auto* bar = new QToolBar;
    bar->addAction(m_showsAll);
    bar->addAction(makeAction(this, u"fitDiagram"_s, Tr::tr("Fit"), {}, [this] { m_view->fit(); }));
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
    connect(m_view, &DiagramView::growthRequested, this, [this](const QString& set) {
        m_centres.append(set);
        refresh();
    });
    connect(&workspace, &Workspace::snapshotChanged, this, &DiagramPage::refresh);
}

QString DiagramPage::title() const
{
    if (m_subject.set.isEmpty())
        return Tr::tr("Diagram");
    if (m_subject.label.isEmpty())
        return Tr::tr("Around %1").arg(m_subject.set);
    return Tr::tr("Around %1").arg(m_subject.label);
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
        [snapshot = m_workspace.snapshot(), subject = m_subject,
         centres = m_showsAll->isChecked() ? QStringList() : m_centres, font = m_view->font()]() -> Result<Graph> {
            if (subject.label.isEmpty())
                return layOut(Graph::ofSets(*snapshot, centres), font);
            const auto record = snapshot->requireRow(subject.set, subject.label);
            FIXTURA_TRY(record);
            return layOut(Graph::ofRecord(*snapshot, *record), font);
        },
        [this](const Result<Graph>& graph) {
            if (graph)
                m_view->showGraph(*graph);
            else
                m_workspace.fail(graph.error());
        });
}

} // namespace fixtura::ui
