#pragma once

#include "core/project/project.h"
#include "core/source/change_set.h"

#include <QThread>

#include <atomic>

namespace fixtura::ui
{

/// Keeps a Project on a thread of its own. Requests are numbered, and only the latest one's result is delivered.
class Evaluator : public QObject
{
    Q_OBJECT

public:
    explicit Evaluator(QString root, QObject* parent = nullptr);
    ~Evaluator() override;
    Q_DISABLE_COPY_MOVE(Evaluator)

    /// Forgets all that was read. It takes effect with the next request.
    void restart(const ProjectOptions& options);
    void request(const Sources& unsaved, Project::Rescan rescan, Project::Purpose purpose);
    /// Calls back on this thread with the verdict of tryOut(), after the results of the earlier requests.
    void tryOut(const ChangeSet& changes, const SnapshotPtr& before, const Sources& unsaved,
                const std::function<void(const Result<>&)>& done);
    /// The result that is under way is outdated, and a request will follow.
    void outdate() { ++m_latest; }

signals:
    void evaluated(const fixtura::SnapshotPtr& snapshot, bool hasRescanned);

private:
    QString m_root;
    QThread m_thread;
    QObject m_onThread;
    /// Used on that thread only.
    std::unique_ptr<Project> m_project;
    /// The texts of the last trial and their snapshot, which the next request is likely to ask for. On that thread too.
    std::pair<Sources, SnapshotPtr> m_tried;
    std::atomic<int> m_latest = 0;
    bool m_needsRescan = false;
};

} // namespace fixtura::ui
