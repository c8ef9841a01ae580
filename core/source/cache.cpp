#include "core/source/cache.h"

#include "core/base/logging.h"
#include "core/base/platform.h"
#include "core/source/files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace fixtura
{
namespace
{

constexpr qint64 mostMegabytesOfOneCache = 32;
constexpr qint64 mostMegabytesOfAllCaches = 128;
constexpr int mostCacheFiles = 200;

QString cacheFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + u"/fixtura"_s;
}

/// The window and the command line are different programs, and each has its own caches.
QString pathOfCache(const QString& name)
{
    return cacheFolder() + u'/' + fingerprint(platform::modulePath() + u'\n' + name) + u".cache"_s;
}

/// Starts each file. It fits only these bytes, and only this build of the program.
QByteArray sealOf(QByteArrayView bytes)
{
    static const QString build = describeStamp(stampOfFile(platform::modulePath()));
    return digestOf(u"%1 %2"_s.arg(build).arg(qHash(bytes)));
}

void removeOldestCaches()
{
    qint64 bytes = 0;
    int count = 0;
    for (const QFileInfo& file : QDir(cacheFolder()).entryInfoList({u"*.cache*"_s}, QDir::Files, QDir::Time)) {
        bytes += file.size();
        ++count;
        if (bytes > mostMegabytesOfAllCaches * Limits::megabyte || count > mostCacheFiles)
            QFile::remove(file.filePath());
    }
}

} // namespace

QByteArray digestOf(QByteArrayView bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Blake2b_160);
}

QByteArray digestOf(QStringView text)
{
    return digestOf(text.toUtf8());
}

QByteArray readCache(const QString& name)
{
    const auto file = readFile(pathOfCache(name), mostMegabytesOfOneCache);
    if (!file)
        return {};
    QByteArray bytes = file->mid(sealOf({}).size());
    if (file->startsWith(sealOf(bytes)))
        return bytes;
    qCDebug(cacheLog) << name << "is damaged, or from another build";
    return {};
}

void writeCache(const QString& name, const QByteArray& bytes)
{
    const QByteArray sealed = sealOf(bytes) + bytes;
    if (sealed.size() > mostMegabytesOfOneCache * Limits::megabyte) {
        qCDebug(cacheLog) << name << "is too large to keep";
        QFile::remove(pathOfCache(name));
        return;
    }
    if (const auto written = writeFile(pathOfCache(name), sealed, FileAccess::OwnerOnly); !written)
        qCDebug(cacheLog).noquote() << written.error().toString();
    removeOldestCaches();
}

QByteArray ParseCache::find(const QString& path, const QByteArray& digest)
{
    const std::scoped_lock lock(m_guard);
    if (!std::exchange(m_isRead, true))
        m_entries = fromCacheBytes<QHash<QString, Entry>>(readCache(m_name)).value_or(QHash<QString, Entry>());
    const auto [knownDigest, bytes] = m_entries.value(path);
    if (knownDigest != digest)
        return {};
    return bytes;
}

void ParseCache::insert(const QString& path, const Entry& entry)
{
    const std::scoped_lock lock(m_guard);
    m_entries.insert(path, entry);
    m_hasChanged = true;
}

void ParseCache::save()
{
    const std::scoped_lock lock(m_guard);
    if (std::exchange(m_hasChanged, false))
        writeCache(m_name, toCacheBytes(m_entries));
}

} // namespace fixtura
