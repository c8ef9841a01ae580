#pragma once

#include "core/source/files.h"

#include <QFileSystemWatcher>
#include <QHash>
#include <QTimer>

namespace fixtura
{

/// Tells, after a short pause, that one of a project's files or folders has changed on disk.
class InputWatcher
{
public:
    /// If the system refuses to watch some path, `warn` is called once, and `changed` every few seconds from then on.
    InputWatcher(QString root, const std::function<void()>& changed, std::function<void(const QString&)> warn);

    /// Takes paths from the root, which need not exist yet. The folders above and below them are watched too. Call it
    /// after each reading, since a watch stays with a file that is replaced.
    void watch(const QStringList& inputs);

private:
    [[nodiscard]] QSet<QString> pathsFor(const QStringList& inputs) const;

    QString m_root;
    std::function<void(const QString&)> m_warn;
    QFileSystemWatcher m_watcher;
    /// Of each watched path when its watch began.
    QHash<QString, FileStamp> m_stamps;
    QTimer m_pause;
    QTimer m_polling;
    bool m_lacksWatches = false;
};

} // namespace fixtura
