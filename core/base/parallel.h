#pragma once

#include <QString>

#include <functional>
#include <future>

namespace fixtura
{

/// Calls `work` with every index below `count`, on all cores, and returns when all are done.
/// The calling thread first runs `meanwhile`, then joins in.
void forEachInParallel(qsizetype count, const std::function<void(qsizetype)>& work,
                       const std::function<void()>& meanwhile = {});

/// The texts for every index below `count`, one after the other. They are made on all cores.
[[nodiscard]] QString joinInParallel(qsizetype count, const std::function<QString(qsizetype)>& textAt);

/// Work that runs beside the caller's own. It is done when the destructor returns, so it may use what the
/// caller holds. Starting it costs no new thread.
class SideJob
{
public:
    explicit SideJob(std::function<void()> work);
    ~SideJob();
    Q_DISABLE_COPY_MOVE(SideJob)

private:
    std::future<void> m_done;
};

} // namespace fixtura
