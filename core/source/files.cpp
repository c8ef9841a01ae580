#include "core/source/files.h"

#include "core/source/finding.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QDirIterator>
#include <QSaveFile>
#include <QStandardPaths>

namespace fixtura
{
namespace
{

Error readFailure(const QFile& file)
{
    return {Tr::tr("The file cannot be read: %1.").arg(file.errorString()), file.fileName()};
}

/// A path that does not exist yet is judged by its nearest folder that does.
QFileInfo nearestExisting(const QString& root, const QString& path)
{
    QFileInfo existing(QDir::cleanPath(QDir(root).absoluteFilePath(path)));
    while (!existing.exists() && !existing.isSymLink() && !existing.isRoot())
        existing.setFile(existing.absolutePath());
    return existing;
}

} // namespace

Result<QByteArray> readFile(const QString& path, qint64 mostMegabytes)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return readFailure(file);
    return readAll(file, mostMegabytes);
}

Result<QByteArray> readAll(QFile& file, qint64 mostMegabytes)
{
    const qint64 mostBytes = mostMegabytes * Limits::megabyte;
    const auto tooLarge = [&] {
        return Error{limitMessage(Tr::tr("The file is too large."), u"file_megabytes", mostMegabytes), file.fileName()};
    };
    if (file.size() > mostBytes)
        return tooLarge();
    QByteArray bytes = file.read(file.size());
    // A pipe or a device tells no size.
    constexpr qint64 chunkBytes = 4096;
    for (QByteArray more = file.read(chunkBytes); !more.isEmpty(); more = file.read(chunkBytes)) {
        bytes += more;
        if (bytes.size() > mostBytes)
            return tooLarge();
    }
    if (file.error() != QFileDevice::NoError)
        return readFailure(file);
    return bytes;
}

Error writeFailure(const QString& path, const QString& systemsReason)
{
    return {Tr::tr("The file cannot be written: %1.").arg(systemsReason), path};
}

Error changedMeanwhile(const QString& path)
{
    return {Tr::tr("The file has changed meanwhile. Please try again."), path};
}

Result<> writeAll(QFileDevice& file, QByteArrayView bytes)
{
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0)
            return writeFailure(file.fileName(), file.errorString());
        bytes = bytes.sliced(written);
    }
    return {};
}

Result<> writeFile(const QString& path, const QByteArray& bytes, FileAccess access)
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        return writeFailure(path, file.errorString());
    if (access == FileAccess::OwnerOnly && !file.setPermissions(QFile::ReadOwner | QFile::WriteOwner))
        return writeFailure(path, file.errorString());
    FIXTURA_TRY(writeAll(file, bytes));
    if (!file.commit())
        return writeFailure(path, file.errorString());
    return {};
}

QString inRealFolder(const QString& path)
{
    const QFileInfo info(QDir::cleanPath(QDir::current().absoluteFilePath(path)));
    return QDir(QFileInfo(info.absolutePath()).canonicalFilePath()).filePath(info.fileName());
}

QStringList filesBelow(const QString& root, const QString& folder, const QStringList& patterns)
{
    const QString start = QDir::cleanPath(QDir(root).filePath(folder));
    QStringList paths;
    QDirIterator files(start, patterns, QDir::Files, QDirIterator::Subdirectories | QDirIterator::FollowSymlinks);
    while (files.hasNext())
        paths.append(QDir::cleanPath(folder + files.next().mid(start.size())));
    paths.sort();
    return paths;
}

QStringList expandPattern(const QString& root, const QString& pattern)
{
    const qsizetype star = pattern.indexOf(u'*');
    if (star < 0 && QDir(root).exists(pattern))
        return {pattern};
    if (star < 0)
        return {};
    const QString before = pattern.left(pattern.lastIndexOf(u'/', star) + 1);
    const QString segment = pattern.mid(before.size()).section(u'/', 0, 0);
    const QString after = pattern.mid(before.size() + segment.size());
    QStringList paths;
    const QDir folder(QDir(root).filePath(before));
    for (const QString& name : folder.entryList({segment}, QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name)) {
        if (!name.contains(u'*'))
            paths += expandPattern(root, before + name + after);
    }
    return paths;
}

bool isInside(const QString& root, const QString& path)
{
    const QString realRoot = QFileInfo(root).canonicalFilePath();
    const QString realPath = nearestExisting(root, path).canonicalFilePath();
    if (realRoot.isEmpty())
        return false;
    return realPath == realRoot || realPath.startsWith(realRoot + u'/');
}

QString repositoryOf(const QString& root)
{
    for (QString folder = QFileInfo(root).canonicalFilePath(); !folder.isEmpty();
         folder = folder.section(u'/', 0, -2)) {
        const QDir candidate(folder);
        if (candidate.exists(u".git"_s) || candidate.exists(u".hg"_s) || candidate.exists(u".jj"_s))
            return folder;
    }
    return {};
}

QStringList outsideRepository(const QString& root, const QStringList& paths)
{
    QString repository = repositoryOf(root);
    if (repository.isEmpty())
        repository = root;
    QStringList outside;
    for (const QString& path : paths) {
        const QString absolute = QDir::cleanPath(QDir(root).absoluteFilePath(path));
        if (isInside(repository, absolute))
            continue;
        const QFileInfo existing = nearestExisting(root, path);
        const QString real = existing.exists() ? existing.canonicalFilePath() : existing.symLinkTarget();
        outside.append(real + absolute.mid(existing.filePath().size()));
    }
    return outside;
}

QString pathOfPrivateFolder(const QString& name)
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + u"/fixtura/"_s + name;
}

Result<QString> privateFolder(const QString& name)
{
    const QString home = pathOfPrivateFolder({});
    const QString path = home + name;
    constexpr auto ownerOnly = QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner;
    if (!QDir().mkpath(path) || !QFile::setPermissions(home, ownerOnly) || !QFile::setPermissions(path, ownerOnly))
        return Error{Tr::tr("The folder cannot be made."), path};
    return path;
}

QString fingerprint(const QString& text)
{
    return QString::fromLatin1(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex().left(24));
}

QString describeStamp(const FileStamp& stamp)
{
    const auto [size, modified, changed] = stamp;
    return u"%1 %2 %3"_s.arg(size).arg(modified).arg(changed);
}

FileStamp stampOfFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return {};
    return {info.size(), info.lastModified().toMSecsSinceEpoch(), info.metadataChangeTime().toMSecsSinceEpoch()};
}

} // namespace fixtura
