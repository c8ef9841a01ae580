#include "core/ide/input_watcher.h"

#include <QDir>
#include <QSet>

#include <algorithm>

namespace fixtura
{
namespace
{

using namespace std::chrono_literals;

/// A file may appear in a folder that is still empty.
void addFoldersBelow(const QString& folder, QSet<QString>& paths)
{
    static const QStringList busy{u"node_modules"_s, u"tmp"_s, u"log"_s, u"storage"_s};
    for (const QString& name : QDir(folder).entryList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
        const QString path = folder + u'/' + name;
        if (!busy.contains(name) && !paths.contains(path)) {
            paths.insert(path);
            addFoldersBelow(path, paths);
        }
    }
}

} // namespace

InputWatcher::InputWatcher(QString root, const std::function<void()>& changed, std::function<void(const QString&)> warn)
    : m_root(std::move(root)), m_warn(std::move(warn))
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(150ms);
    m_polling.setSingleShot(true);
    m_polling.setInterval(3s);
    QObject::connect(&m_pause, &QTimer::timeout, &m_pause, changed);
    QObject::connect(&m_polling, &QTimer::timeout, &m_polling, changed);
    QObject::connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_pause, qOverload<>(&QTimer::start));
    QObject::connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_pause, qOverload<>(&QTimer::start));
}

QSet<QString> InputWatcher::pathsFor(const QStringList& inputs) const
{
    QSet<QString> paths{m_root};
    QSet<QString> below;
    for (const QString& input : inputs) {
        const QString path = QDir::cleanPath(QDir(m_root).filePath(input));
        paths.insert(path);
        if (!path.startsWith(m_root + u'/'))
            continue;
        if (!below.contains(path) && QFileInfo(path).isDir())
            addFoldersBelow(path, below);
        for (QString above = path.section(u'/', 0, -2); !paths.contains(above); above = above.section(u'/', 0, -2))
            paths.insert(above);
    }
    return paths + below;
}

void InputWatcher::watch(const QStringList& inputs)
{
    if (m_lacksWatches)
        return m_polling.start();
    const QStringList watchedList = m_watcher.files() + m_watcher.directories();
    const QSet<QString> watched(watchedList.begin(), watchedList.end());
    QStringList fresh;
    QStringList replaced;
    for (const QString& path : pathsFor(inputs)) {
        const FileStamp stamp = stampOfFile(path);
        if (stamp == FileStamp())
            continue;
        if (!watched.contains(path))
            fresh.append(path);
        else if (stamp != m_stamps.value(path))
            replaced.append(path);
        m_stamps.insert(path, stamp);
    }
    if (fresh.isEmpty() && replaced.isEmpty())
        return;
    if (!replaced.isEmpty())
        m_watcher.removePaths(replaced);
    const QStringList refused = m_watcher.addPaths(fresh + replaced);
    // What changed between the reading and the watching would otherwise go unseen.
    if (fresh.size() > refused.size())
        m_pause.start();
    const auto lacksWatch = [](const QString& path) { return QFileInfo(path).isReadable(); };
    if (std::ranges::none_of(refused, lacksWatch))
        return;
    m_polling.start();
    m_lacksWatches = true;
    m_warn(Tr::tr("The system cannot watch more files, so changes on disk show only after some seconds. On Linux, "
                  "raise fs.inotify.max_user_watches."));
}

} // namespace fixtura
