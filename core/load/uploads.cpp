#include "core/load/uploads.h"

#include "core/rails_app/app_environment.h"
#include "core/source/files.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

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

Result<> storeKeepingOld(const QString& path, const QByteArray& bytes)
{
    if (QFileInfo::exists(path)) {
        const auto old = readFile(path);
        FIXTURA_TRY(old);
        if (*old == bytes)
            return {};
        FIXTURA_TRY(writeFile(u"%1.%2.replaced"_s.arg(path, fingerprint(QString::fromLatin1(*old))), *old));
    }
    return writeFile(path, bytes);
}

} // namespace

Result<> copyUploads(const QString& root, const QList<LoadJob>& jobs, const QString& environment)
{
    static const QRegularExpression plainKey(uR"(\A(?!.*\.\.)\w[\w./-]{3,}\z)"_s);
    const QList<Upload> uploads = uploadsOf(jobs);
    if (uploads.isEmpty())
        return {};
    const auto services = AppEnvironment(root, environment).config(u"config/storage.yml"_s);
    FIXTURA_TRY(services);
    for (const Upload& upload : uploads) {
        const Value& service = (*services)[upload.service];
        if (service[u"service"].toString() != u"Disk")
            continue;
        FIXTURA_TRY(services->requireKnown(service, {u"root"_s}));
        const QString target = QDir(root).absoluteFilePath(
            u"%1/%2/%3/%4"_s.arg(service[u"root"].toString(), upload.key.left(2), upload.key.mid(2, 2), upload.key));
        // The sandbox chose both paths, so neither may lead it out of the project.
        if (!plainKey.match(upload.key).hasMatch() || !isInside(root, upload.path) || !isInside(root, target))
            return Error{Tr::tr("The blob's file and its Disk service must both be inside the project."), upload.path};
        const auto bytes = readFile(QDir(root).filePath(upload.path));
        FIXTURA_TRY(bytes);
        FIXTURA_TRY(storeKeepingOld(target, *bytes));
    }
    return {};
}

} // namespace fixtura
