#include "core/changes/overlaid_revision.h"

#include "core/changes/volatile_sources.h"
#include "core/project/project.h"
#include "core/rails_app/layout.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// The commit's texts of the files that differ in the working tree. Nothing unless these are all fixtures in Unicode.
std::optional<Sources> earlierFixtures(const GitRepository& repository, const GitRepository::Blobs& blobs,
                                       const QStringList& paths)
{
    const auto contents = repository.contentsWhereChanged(blobs, paths);
    if (!contents)
        return std::nullopt;
    Sources texts;
    for (auto file = contents->cbegin(); file != contents->cend(); ++file) {
        const auto decoded = decode(file.value());
        if (!decoded || !file.key().contains(u"fixtures/"))
            return std::nullopt;
        texts.insert(file.key(), SourceFile::make(file.key(), decoded->text, decoded->encoding));
    }
    return texts;
}

} // namespace

std::optional<Revision> readInWorkingTree(const GitRepository& repository, const QString& commit, const QString& root,
                                          const ProjectOptions& options, const std::shared_future<SnapshotPtr>& present)
{
    const auto blobs = repository.blobsIfSameFiles(commit);
    if (!blobs)
        return std::nullopt;
    const QStringList appFiles = filesOfApp(root);
    const auto texts = earlierFixtures(repository, *blobs, appFiles);
    if (!texts)
        return std::nullopt;
    const Sources& fixtures = present.get()->onDisk;
    if (!std::all_of(texts->keyBegin(), texts->keyEnd(), [&](const QString& path) { return fixtures.contains(path); }))
        return std::nullopt;

    ProjectOptions atSameTime = options;
    atSameTime.now = present.get()->app->now;
    Project project(root, atSameTime);
    const SnapshotPtr earlier = project.evaluate(*texts, Project::Rescan::Yes, Project::Purpose::FirstLook);
    // Only now is it known which other files have a say. Ruby reads from the disk, where it finds today's text.
    QStringList readFromDisk = earlier->inputs + present.get()->inputs;
    const QSet<QString> isCompared(appFiles.cbegin(), appFiles.cend());
    readFromDisk.removeIf([&](const QString& path) { return isCompared.contains(path); });
    const auto changed = repository.contentsWhereChanged(*blobs, readFromDisk + project.filesReadByRuby());
    if (!changed || !changed->isEmpty())
        return std::nullopt;
    const auto findVolatile = [root, earlier, texts = *texts] {
        return findVolatileSources(*earlier, *evaluateAt(root, atAnotherTime(earlier->app->now), texts));
    };
    return Revision{earlier, std::async(std::launch::deferred, findVolatile)};
}

} // namespace fixtura
