#include "core/changes/revision.h"

#include "core/base/logging.h"
#include "core/changes/overlaid_revision.h"
#include "core/changes/volatile_sources.h"
#include "core/project/project.h"
#include "core/rails_app/layout.h"

#include <QDir>

#include <future>

namespace fixtura
{
namespace
{

Result<> copyIgnoredFiles(const GitRepository& repository, const QDir& from, const QDir& to)
{
    const auto paths = repository.unknownAmong(filesOfApp(from.path()));
    FIXTURA_TRY(paths);
    for (const QString& path : *paths) {
        // A file behind a linked folder is listed under its real path, if git knows it at all.
        const QFileInfo original(from.filePath(path));
        if (to.exists(path) || original.canonicalFilePath() != original.filePath())
            continue;
        if (!to.mkpath(QFileInfo(path).path()) || !QFile::copy(original.filePath(), to.filePath(path)))
            return writeFailure(to.filePath(path), Tr::tr("It cannot be copied."));
    }
    return {};
}

} // namespace

Result<Revision> Revision::read(const QString& projectRoot, const QString& commit, Timestamp now, Side side)
{
    const auto repository = GitRepository::around(projectRoot);
    FIXTURA_TRY(repository);
    const QTemporaryDir folder;
    const auto root = repository->extract(commit, folder);
    FIXTURA_TRY(root);
    FIXTURA_TRY(copyIgnoredFiles(*repository, projectRoot, *root));
    if (side == Side::To)
        return Revision{evaluateAt(*root, now)};
    auto again = std::async(std::launch::async, [&] { return evaluateAt(*root, atAnotherTime(now)); });
    const SnapshotPtr snapshot = evaluateAt(*root, now);
    std::promise<QSet<QStringList>> volatileSources;
    volatileSources.set_value(findVolatileSources(*snapshot, *again.get()));
    return Revision{snapshot, volatileSources.get_future()};
}

Result<std::pair<Revision, Revision>> Revision::readWithWorkingTree(const QString& projectRoot, const QString& commit,
                                                                    std::optional<Timestamp> now)
{
    const auto repository = GitRepository::around(projectRoot);
    FIXTURA_TRY(repository);
    const ProjectOptions options{
        .now = now, .secrets = Secrets::Withheld, .cachesParsing = true, .usesRecording = true};
    auto reading =
        std::async(std::launch::async, [&] {
            return Project(projectRoot, options).evaluate({}, Project::Rescan::Yes, Project::Purpose::FirstLook);
        }).share();

    if (const auto earlier = readInWorkingTree(*repository, commit, projectRoot, options, reading))
        return std::pair(*earlier, Revision{reading.get()});
    qCDebug(fallbackLog) << commit << "is written out, since more than fixtures have changed";
    const auto earlier = read(projectRoot, commit, reading.get()->app->now, Side::From);
    FIXTURA_TRY(earlier);
    return std::pair(*earlier, Revision{reading.get()});
}

} // namespace fixtura
