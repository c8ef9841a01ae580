#include "core/source/files.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QDirIterator>
#include <QSaveFile>
#include <QStandardPaths>

#include <list>

namespace fixtura
{

Result<QByteArray> readFile(const QString& path)
{
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFileDevice::NoError)
        return Error{Tr::tr("The file cannot be read: %1.").arg(file.errorString()), path};
    return bytes;
}

namespace
{

Error writeFailure(const QSaveFile& file)
{
    return {Tr::tr("The file cannot be written: %1.").arg(file.errorString()), file.fileName()};
}

/// Writes beside the file, which stays as it is until the commit.
Result<> stage(QSaveFile& file, const QByteArray& bytes, FileAccess access)
{
    const QFileInfo info(file.fileName());
    // By the mode, not by access(): a file marked read-only is respected by root too.
    if (info.exists() && !(info.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)))
        return Error{Tr::tr("The file is read-only."), file.fileName()};
    QDir().mkpath(info.absolutePath());
    const bool written = file.open(QIODevice::WriteOnly) &&
                         (access == FileAccess::Usual || file.setPermissions(QFile::ReadOwner | QFile::WriteOwner)) &&
                         file.write(bytes) == bytes.size() && file.flush();
    if (!written)
        return writeFailure(file);
    return {};
}

/// A path that does not exist yet is judged by its nearest folder that does.
QFileInfo nearestExisting(const QString& root, const QString& path)
{
    QFileInfo existing(QDir::cleanPath(QDir(root).absoluteFilePath(path)));
    while (!existing.exists() && !existing.isSymLink() && !existing.isRoot())
        existing.setFile(existing.absolutePath());
    return existing;
}

QString repositoryOf(const QString& root)
{
    for (QString folder = QFileInfo(root).canonicalFilePath(); !folder.isEmpty();
         folder = folder.section(u'/', 0, -2)) {
        const QDir candidate(folder);
        if (candidate.exists(u".git"_s) || candidate.exists(u".hg"_s) || candidate.exists(u".jj"_s))
            return folder;
    }
    return root;
}

} // namespace

Result<> writeFile(const QString& path, const QByteArray& bytes, FileAccess access)
{
    QSaveFile file(path);
    FIXTURA_TRY(stage(file, bytes, access));
    if (!file.commit())
        return writeFailure(file);
    return {};
}

Result<> writeFiles(const QMap<QString, QString>& texts)
{
    // Staged files stay open, and a process may have only so many.
    constexpr size_t mostStaged = 500;
    for (auto text = texts.cbegin(); text != texts.cend();) {
        std::list<QSaveFile> files;
        for (; text != texts.cend() && files.size() < mostStaged; ++text)
            FIXTURA_TRY(stage(files.emplace_back(text.key()), text->toUtf8(), FileAccess::Usual));
        for (QSaveFile& file : files) {
            if (!file.commit())
                return writeFailure(file);
        }
    }
    return {};
}

Result<> removeFile(const QString& root, const QString& path)
{
    QFile file(QDir(root).filePath(path));
    if (!file.exists())
        return {};
    if (!file.remove())
        return Error{Tr::tr("The file cannot be removed: %1.").arg(file.errorString()), path};
    return {};
}

QString inRealFolder(const QString& path)
{
    const QFileInfo info(QDir::cleanPath(QDir::current().absoluteFilePath(path)));
    return QDir(QFileInfo(info.absolutePath()).canonicalFilePath()).filePath(info.fileName());
}

QStringList filesWithOtherText(const QMap<QString, QString>& texts)
{
    QStringList paths = texts.keys();
    paths.removeIf([&](const QString& path) {
        const auto present = QFileInfo(path).size() > 0 ? readFile(path) : texts[path].toUtf8();
        return present && *present == texts[path].toUtf8();
    });
    return paths;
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
    if (star < 0)
        return QDir(root).exists(pattern) ? QStringList{pattern} : QStringList();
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
    return !realRoot.isEmpty() && (realPath == realRoot || realPath.startsWith(realRoot + u'/'));
}

QStringList outsideRepository(const QString& root, const QStringList& paths)
{
    const QString repository = repositoryOf(root);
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

Result<QString> privateFolder(const QString& name)
{
    const QString home = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + u"/fixtura"_s;
    const QString path = home + u'/' + name;
    constexpr auto ownerOnly = QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner;
    if (!QDir().mkpath(path) || !QFile::setPermissions(home, ownerOnly) || !QFile::setPermissions(path, ownerOnly))
        return Error{Tr::tr("The folder cannot be made."), path};
    return path;
}

QString fingerprint(const QString& text)
{
    return QString::fromLatin1(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex().left(24));
}

FileStamp stampOfFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        return {};
    return {info.size(), info.lastModified().toMSecsSinceEpoch(), info.metadataChangeTime().toMSecsSinceEpoch()};
}

} // namespace fixtura
