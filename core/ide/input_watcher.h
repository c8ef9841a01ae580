#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace fixtura
{

/// Tells, after a short pause, that one of a project's files or folders has changed on disk.
class InputWatcher
{
public:
    InputWatcher(QString root, const std::function<void()>& changed);

    /// Takes paths from the root. Call it after each reading, since an atomic save makes the watcher forget a file.
    void watch(const QStringList& inputs);

private:
    QString m_root;
    QFileSystemWatcher m_watcher;
    QTimer m_pause;
};

} // namespace fixtura
