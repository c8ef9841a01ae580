#include "core/ruby/worker_files.h"

#include "core/base/json.h"
#include "core/base/platform.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura
{
namespace
{

QString workerPath()
{
    QString name = u"fixtura-worker"_s;
    const QString folder = QFileInfo(platform::modulePath()).path();
    QStringList candidates{qEnvironmentVariable("FIXTURA_WORKER")};
    for (const char* relative : {".", FIXTURA_WORKER_FROM_BIN, FIXTURA_WORKER_FROM_LIB})
        candidates.append(folder + u'/' + QString::fromUtf8(relative) + u'/' + name);
    for (const QString& path : std::as_const(candidates)) {
        if (QFileInfo(path).isExecutable())
            return QFileInfo(path).canonicalFilePath();
    }
    return name;
}

Result<WorkerFiles> readManifest()
{
    WorkerFiles files{.program = workerPath()};
    files.rubyFolder = QFileInfo(files.program).absolutePath() + u"/ruby"_s;
    const auto text = readFile(files.rubyFolder + u"/manifest.json"_s);
    FIXTURA_TRY(text);
    const auto manifest = parseJson(*text);
    FIXTURA_TRY(manifest);

    const QDir folder(files.rubyFolder);
    for (const QString& pattern : (*manifest)[u"load_path"].toStrings()) {
        // A folder that is gone keeps its place, since the bytecode knows them by number.
        const QStringList matches = expandPattern(files.rubyFolder, pattern);
        files.loadPath.append(QDir::cleanPath(folder.absoluteFilePath(matches.value(matches.size() - 1, pattern))));
    }
    const QStringList others{folder.absoluteFilePath((*manifest)[u"shared_libraries"].toString()),
                             u"/etc/ld.so.cache"_s, u"/usr/share/zoneinfo"_s};
    for (const QString& path : files.loadPath + others)
        files.readablePaths.append(QFileInfo(path).canonicalFilePath());
    files.readablePaths.removeAll(QString());
    return files;
}

} // namespace

const Result<WorkerFiles>& WorkerFiles::find()
{
    static const Result<WorkerFiles> files = readManifest();
    return files;
}

} // namespace fixtura
