#include "app/cli/activity.h"

#include "app/cli/terminal.h"
#include "core/base/platform.h"

#include <QElapsedTimer>

namespace fixtura::cli
{

Activity::Activity(QString description) : m_description(std::move(description))
{
    if (platform::isTerminal(stderr))
        m_thread = std::thread(&Activity::showUntilDone, this);
}

Activity::~Activity()
{
    m_isDone.release();
    if (m_thread.joinable())
        m_thread.join();
}

void Activity::showUntilDone()
{
    constexpr int stepMilliseconds = 500;
    QElapsedTimer timer;
    timer.start();
    bool isShown = false;
    while (!m_isDone.tryAcquire(1, stepMilliseconds)) {
        const QString seconds = QString::number(double(timer.elapsed()) / 1000, 'f', 1);
        showProgress(Tr::tr("%1 %2 s (Ctrl+C cancels)").arg(m_description, seconds));
        isShown = true;
    }
    if (isShown)
        clearProgress();
}

} // namespace fixtura::cli
