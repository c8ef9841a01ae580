#include "core/base/parallel.h"

#include <QStringList>
#include <QThread>
#include <QThreadPool>

#include <algorithm>
#include <atomic>
#include <list>

namespace fixtura
{

void forEachInParallel(qsizetype count, const std::function<void(qsizetype)>& work,
                       const std::function<void()>& meanwhile)
{
    std::atomic<qsizetype> next = 0;
    const auto drain = [&] {
        for (qsizetype index = next++; index < count; index = next++)
            work(index);
    };
    const qsizetype helperCount = std::min<qsizetype>(count, QThread::idealThreadCount()) - (meanwhile ? 0 : 1);
    std::list<SideJob> helpers;
    for (qsizetype helper = 0; helper < helperCount; ++helper)
        helpers.emplace_back(drain);
    if (meanwhile)
        meanwhile();
    drain();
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

SideJob::SideJob(std::function<void()> work)
{
    // Apart from the global pool, whose last thread the caller may hold. It is never destroyed, so that no program
    // waits for it at its end.
    static QThreadPool* const threads = [] {
        auto* pool = new QThreadPool;
        pool->setMaxThreadCount(QThread::idealThreadCount() * 4 + 16);
        return pool;
    }();
    const auto done = std::make_shared<std::promise<void>>();
    m_done = done->get_future();
    threads->start([done, work = std::move(work)] {
        work();
        done->set_value();
    });
}

SideJob::~SideJob()
{
    m_done.wait();
}

} // namespace fixtura
