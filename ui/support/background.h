#pragma once

#include "core/base/assertion.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QThread>
#include <QtConcurrentRun>

namespace fixtura::ui
{

/// Runs `work` on the thread pool, and then `done` with its result on the GUI thread, unless `context` has gone.
template <typename Work, typename Done>
void inBackground(QObject* context, Work work, Done done)
{
    FIXTURA_ASSERT(QThread::currentThread() == QCoreApplication::instance()->thread());
    auto* watcher = new QFutureWatcher<std::invoke_result_t<Work>>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context, [watcher, done = std::move(done)]() mutable {
        watcher->deleteLater();
        done(watcher->future().takeResult());
    });
    watcher->setFuture(QtConcurrent::run(std::move(work)));
}

/// Background jobs of which only the latest counts.
class LatestJob
{
public:
    template <typename Work, typename Done>
    void start(QObject* owner, Work work, Done done)
    {
        inBackground(owner, std::move(work), [this, number = ++m_number, done = std::move(done)](auto result) mutable {
            if (number == m_number)
                done(std::move(result));
        });
    }

    void drop() { ++m_number; }

private:
    int m_number = 0;
};

/// Lets go of something large on another thread, where freeing it holds no one up.
template <typename T>
void releaseInBackground(T value)
{
    QThreadPool::globalInstance()->start([held = std::make_shared<T>(std::move(value))]() mutable { held.reset(); });
}

} // namespace fixtura::ui
