#include "ui/workspace/evaluator.h"

namespace fixtura::ui
{

Evaluator::Evaluator(QString root, QObject* parent) : QObject(parent), m_root(std::move(root))
{
    m_onThread.moveToThread(&m_thread);
    connect(
        &m_thread, &QThread::finished, &m_onThread, [this] { m_project.reset(); }, Qt::DirectConnection);
    m_thread.start();
}

Evaluator::~Evaluator()
{
    outdate();
    m_thread.requestInterruption();
    m_thread.quit();
    m_thread.wait();
}

void Evaluator::restart(const ProjectOptions& options)
{
    QMetaObject::invokeMethod(&m_onThread, [this, options] { m_project = std::make_unique<Project>(m_root, options); });
}

void Evaluator::request(const Sources& unsaved, Project::Rescan rescan, Project::Purpose purpose)
{
    m_owesRescan = m_owesRescan || rescan == Project::Rescan::Yes;
    QMetaObject::invokeMethod(&m_onThread, [this, unsaved, purpose, rescans = m_owesRescan, number = ++m_latest] {
        if (number != m_latest)
            return;
        SnapshotPtr snapshot =
            m_project->evaluate(unsaved, rescans ? Project::Rescan::Yes : Project::Rescan::No, purpose);
        // Indexing the lines of a large file here spares the GUI thread.
        for (const Finding& finding : snapshot->findings)
            std::ignore = finding.position();
        QMetaObject::invokeMethod(this, [this, snapshot = std::move(snapshot), rescans, number] {
            if (number != m_latest)
                return;
            m_owesRescan = false;
            emit evaluated(snapshot, rescans);
        });
    });
}

} // namespace fixtura::ui
