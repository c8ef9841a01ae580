#include "core/base/parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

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
    // Threads of our own, not the global pool: the caller may itself hold the pool's last thread.
    const qsizetype helperCount = std::min<qsizetype>(count, QThread::idealThreadCount()) - (meanwhile ? 0 : 1);
    std::vector<std::jthread> helpers;
    for (qsizetype helper = 0; helper < helperCount; ++helper)
        helpers.emplace_back(drain);
    if (meanwhile)
        meanwhile();
    drain();
}

} // namespace fixtura
