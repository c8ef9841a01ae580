#include "core/load/uploads.h"

#include "core/base/logging.h"
#include "core/rails_app/app_environment.h"
#include "core/source/files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

QString storageYmlOf(const QString& root, const QString& environment)
{
    QString own = u"config/storage/%1.yml"_s.arg(environment);
    if (QDir(root).exists(own))
        return own;
    return u"config/storage.yml"_s;
}

/// The sandbox chooses both paths, so neither may lead it out of the project.
Error leavesProject(const QString& file)
{
    return {Tr::tr("The blob's file and its Disk service must both be inside the project."), file};
}

QList<Upload> uploadsOf(const QList<LoadJob>& jobs)
{
    QList<Upload> uploads;
    for (const LoadJob& job : jobs) {
        for (const Batch& batch : job.batches) {
            if (!batch.set || batch.set->isJoin)
                continue;
            for (const FilePtr& file : batch.set->files)
                uploads += file->uploads;
        }
    }
    return uploads;
}

/// What a restored row of active_storage_blobs says of its file.
struct RestoredBlob {
    QString key;
    QString service;
    QByteArray md5;
};

QList<RestoredBlob> restoredBlobsOf(const QList<LoadJob>& jobs)
{
    QList<RestoredBlob> blobs;
    for (const LoadJob& job : jobs) {
        for (const Batch& batch : job.batches) {
            if (!batch.backup || !batch.backup->name.contains(u"active_storage_blobs"))
                continue;
            const BackupTable& table = *batch.backup;
            for (qsizetype row = 0; row < table.rows->count(); ++row) {
                const auto textOf = [&](QStringView column) {
                    const qsizetype index = table.columns.indexOf(column);
                    if (index < 0)
                        return QString();
                    return table.rows->at(row, index).toString();
                };
                blobs.append(
                    {textOf(u"key"), textOf(u"service_name"), QByteArray::fromBase64(textOf(u"checksum").toLatin1())});
            }
        }
    }
    return blobs;
}

QString pathOfReplaced(const QString& path, const QByteArray& md5)
{
    return u"%1.%2.replaced"_s.arg(path, QString::fromLatin1(md5.toHex()));
}

/// The old file goes by its checksum, by which a restore finds it again.
Result<> storeKeepingOld(const QString& path, const QString& sourcePath)
{
    const auto bytes = readFile(sourcePath, anySize);
    FIXTURA_TRY(bytes);
    if (QFileInfo::exists(path)) {
        const auto old = readFile(path, anySize);
        FIXTURA_TRY(old);
        if (*old == *bytes)
            return {};
        FIXTURA_TRY(writeFile(pathOfReplaced(path, QCryptographicHash::hash(*old, QCryptographicHash::Md5)), *old));
    }
    return writeFile(path, *bytes);
}

/// A mirror stands for its primary service and all its others.
QStringList servicesBehind(const AppConfig& services, const QString& name)
{
    QStringList names{name};
    for (qsizetype index = 0; index < names.size(); ++index) {
        if (const Value& service = services[names[index]]; service[u"service"].toString() == u"Mirror")
            names += service[u"primary"].toStrings() + service[u"mirrors"].toStrings();
        names.removeDuplicates();
    }
    return names;
}

/// One for each Disk service that gets the blob.
Result<QStringList> storedPathsOf(const QString& root, const AppConfig& services, const QString& name,
                                  const QString& key)
{
    static const QRegularExpression plainKey(uR"(\A(?!.*\.\.)\w[\w./-]{3,}\z)"_s);
    QStringList paths;
    for (const QString& one : servicesBehind(services, name)) {
        const Value& service = services[one];
        if (service[u"service"].toString() != u"Disk")
            continue;
        FIXTURA_TRY(services.requireKnown(service, {u"root"_s}));
        const QString inService = u"%1/%2/%3"_s.arg(key.left(2), key.mid(2, 2), key);
        const QString path = QDir(root).absoluteFilePath(service[u"root"].toString() + u'/' + inService);
        if (!plainKey.match(key).hasMatch() || !isInside(root, path))
            return leavesProject(services.path());
        paths.append(path);
    }
    return paths;
}

/// Only a file that a load has replaced has to come back, and a load can have replaced none that is not found here.
Result<> restoreFiles(const QString& root, const AppConfig& services, const QList<RestoredBlob>& blobs)
{
    for (const RestoredBlob& blob : blobs) {
        const auto paths = storedPathsOf(root, services, blob.service, blob.key);
        if (!paths) {
            qCDebug(mishapLog).noquote() << "The blob" << blob.key << "is not looked for:" << paths.error().message;
            continue;
        }
        for (const QString& path : *paths) {
            if (QFileInfo::exists(pathOfReplaced(path, blob.md5)))
                FIXTURA_TRY(storeKeepingOld(path, pathOfReplaced(path, blob.md5)));
        }
    }
    return {};
}

} // namespace

Result<> copyUploads(const QString& root, const QList<LoadJob>& jobs, const QString& environment)
{
    const QList<Upload> uploads = uploadsOf(jobs);
    const QList<RestoredBlob> restored = restoredBlobsOf(jobs);
    if (uploads.isEmpty() && restored.isEmpty())
        return {};
    const auto services = AppEnvironment(root, environment).config(storageYmlOf(root, environment));
    if (uploads.isEmpty() && services)
        return restoreFiles(root, *services, restored);
    if (uploads.isEmpty()) {
        qCDebug(mishapLog).noquote() << "No blob's file is restored:" << services.error().toString();
        return {};
    }
    FIXTURA_TRY(services);
    for (const Upload& upload : uploads) {
        const auto paths = storedPathsOf(root, *services, upload.service, upload.key);
        FIXTURA_TRY(paths);
        for (const QString& path : *paths) {
            if (!isInside(root, upload.path))
                return leavesProject(upload.path);
            FIXTURA_TRY(storeKeepingOld(path, QDir(root).filePath(upload.path)));
        }
    }
    return {};
}

} // namespace fixtura
