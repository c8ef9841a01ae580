#pragma once

#include <QFutureSynchronizer>
#include <QString>

#include <functional>

/// Work on other cores, through Qt Concurrent. Its templates are slow to compile, so only parallel.cpp includes them.
namespace fixtura
{

/// Calls `work` with every index below `count`, on all cores, and returns when all are done.
void forEachInParallel(qsizetype count, const std::function<void(qsizetype)>& work);

/// The texts for every index below `count`, one after the other. They are made on all cores.
[[nodiscard]] QString joinInParallel(qsizetype count, const std::function<QString(qsizetype)>& textAt);

/// Work that uses the caller's variables belongs in a QFutureSynchronizer, whose destructor waits for it.
[[nodiscard]] QFuture<void> startInBackground(std::function<void()> work);

} // namespace fixtura
