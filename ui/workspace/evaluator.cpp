#include "ui/workspace/evaluator.h"

#include "core/changes/trial.h"

#include <algorithm>

namespace fixtura::ui
{
namespace
{

bool areSame(const Sources& some, const Sources& others)
{
    return some.size() == others.size() && std::ranges::all_of(some, [&](const SourcePtr& source) {
               const SourcePtr other = others.value(source->path());
               return other && other->isSameAs(*source);
           });
}

} // namespace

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
    QMetaObject::invokeMethod(&m_onThread, [this, options] {
        m_tried = {};
        m_project = std::make_unique<Project>(m_root, options);
    });
}

void Evaluator::request(const Sources& unsaved, Project::Rescan rescan, Project::Purpose purpose)
{
    if (rescan == Project::Rescan::Yes)
        m_needsRescan = true;
    QMetaObject::invokeMethod(&m_onThread, [this, unsaved, purpose, rescans = m_needsRescan, number = ++m_latest] {
        if (number != m_latest)
            return;
        const auto tried = std::exchange(m_tried, {});
        SnapshotPtr snapshot = tried.second;
        if (!snapshot || rescans || purpose != Project::Purpose::Preview || !areSame(tried.first, unsaved))
            snapshot = m_project->evaluate(unsaved, rescans ? Project::Rescan::Yes : Project::Rescan::No, purpose);
        // Indexing the lines of a large file here spares the GUI thread.
        for (const Finding& finding : snapshot->findings)
            std::ignore = finding.position();
        QMetaObject::invokeMethod(this, [this, snapshot = std::move(snapshot), rescans, number] {
            if (number != m_latest)
                return;
            m_needsRescan = false;
            emit evaluated(snapshot, rescans);
        });
    });
}

void Evaluator::tryOut(const ChangeSet& changes, const SnapshotPtr& before, const Sources& unsaved,
                       const std::function<void(const Result<>&)>& done)
{
    QMetaObject::invokeMethod(&m_onThread, [this, changes, before, unsaved, done] {
        const auto after = fixtura::tryOut(changes, *m_project, *before, unsaved);
        Result<> verdict;
        if (after)
            m_tried = {changes.appliedTo(unsaved), *after};
        else
            verdict = after.error();
        QMetaObject::invokeMethod(this, [done, verdict] { done(verdict); });
    });
}

} // namespace fixtura::ui
