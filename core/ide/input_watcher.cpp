#include "core/ide/input_watcher.h"

#include <QDir>
#include <QSet>

namespace fixtura
{

InputWatcher::InputWatcher(QString root, const std::function<void()>& changed) : m_root(std::move(root))
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(150);
    QObject::connect(&m_pause, &QTimer::timeout, &m_pause, changed);
    QObject::connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_pause, qOverload<>(&QTimer::start));
    QObject::connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_pause, qOverload<>(&QTimer::start));
}

void InputWatcher::watch(const QStringList& inputs)
{
    const QStringList watchedList = m_watcher.files() + m_watcher.directories();
    const QSet<QString> watched(watchedList.begin(), watchedList.end());
    QStringList missing;
    for (const QString& input : inputs) {
        if (const QString path = QDir::cleanPath(QDir(m_root).filePath(input));
            !watched.contains(path) && QFileInfo::exists(path))
            missing.append(path);
    }
    missing.removeDuplicates();
    if (missing.isEmpty())
        return;
    m_watcher.addPaths(missing);
    // What changed between the reading and the watching would otherwise go unseen.
    if (m_watcher.files().size() + m_watcher.directories().size() > watched.size())
        m_pause.start();
}

} // namespace fixtura
