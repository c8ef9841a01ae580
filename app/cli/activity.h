#pragma once

#include <QSemaphore>
#include <QString>

#include <thread>

namespace fixtura::cli
{

/// While it lives, a terminal shows what is being done and for how long, unless that is over in a blink. Nothing else
/// may be printed meanwhile, and the work must be such that Ctrl+C can end it without harm.
class Activity
{
public:
    explicit Activity(QString description);
    ~Activity();
    Q_DISABLE_COPY_MOVE(Activity)

private:
    void showUntilDone();

    QString m_description;
    QSemaphore m_isDone;
    std::thread m_thread;
};

/// Does the work as an Activity, and gives its result.
template <typename Work>
auto whileShowing(const QString& description, Work work)
{
    const Activity activity(description);
    return work();
}

} // namespace fixtura::cli
