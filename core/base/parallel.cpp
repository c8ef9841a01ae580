#include "core/base/parallel.h"

#include <QStringList>
#include <QtConcurrentMap>
#include <QtConcurrentRun>

#include <numeric>

namespace fixtura
{

void forEachInParallel(qsizetype count, const std::function<void(qsizetype)>& work)
{
    if (count == 1)
        return work(0);
    // A pool for each calling thread, so that an edit in the window does not queue behind an evaluation.
    thread_local QThreadPool pool;
    std::vector<qsizetype> indexes(size_t(count), 0);
    std::iota(indexes.begin(), indexes.end(), 0);
    QtConcurrent::blockingMap(&pool, indexes, work);
}

QString joinInParallel(qsizetype count, const std::function<QString(qsizetype)>& textAt)
{
    constexpr qsizetype textsInAPart = 500;
    QStringList parts((count + textsInAPart - 1) / textsInAPart);
    QString* const firstPart = parts.data();
    forEachInParallel(parts.size(), [&](qsizetype part) {
        for (qsizetype index = part * textsInAPart; index < std::min(count, (part + 1) * textsInAPart); ++index)
            firstPart[part] += textAt(index);
    });
    return parts.join(QString());
}

QFuture<void> startInBackground(std::function<void()> work)
{
    // These jobs are meant to overlap with their callers, which may hold every thread of the global pool. The pool is
    // never destroyed, so that no program waits for it at its end.
    static QThreadPool* const pool = [] {
        auto* threads = new QThreadPool;
        threads->setMaxThreadCount(QThread::idealThreadCount() + 16);
        return threads;
    }();
    return QtConcurrent::run(pool, std::move(work));
}

} // namespace fixtura
