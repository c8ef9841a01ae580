#include "core/changes/revision.h"

#include "core/base/dates.h"
#include "core/base/logging.h"
#include "core/project/project.h"
#include "core/rails_app/database_entries.h"

#include <QDir>

#include <future>

namespace fixtura
{
namespace
{

SnapshotPtr evaluateAt(const QString& root, Timestamp now, const Sources& texts = {})
{
    Project project(root, {.now = now, .secrets = Secrets::Withheld});
    return project.evaluate(texts, Project::Rescan::Yes, Project::Purpose::FirstLook);
}

/// Another year, month, day, hour, minute and second.
Timestamp atAnotherTime(Timestamp now)
{
    constexpr qint64 days = 400;
    constexpr qint64 seconds = 3661;
    now.seconds += days * secondsPerDay + seconds;
    return now;
}

QSet<QStringList> findVolatileSources(const Snapshot& first, const Snapshot& second)
{
    QSet<QStringList> sources;
    for (const auto& [name, column] : findRandomColumns(first, second)) {
        if (column.isEmpty()) {
            sources.insert({name, {}, {}});
            continue;
        }
        const FixtureSet& set = *first.set(name);
        const FixtureSet& again = *second.set(name);
        const int index = set.columnIndex(column);
        const int indexAgain = again.columnIndex(column);
        for (int row = 0; row < set.rowCount(); ++row) {
            const Cell& cell = set.cell(row, index);
            const int rowAgain = again.findLabel(set.labelOf(row));
            const bool isSame =
                rowAgain >= 0 && indexAgain >= 0 && cell.value == again.cell(rowAgain, indexAgain).value;
            if (cell.field >= 0 && !isSame)
                sources.insert({name, column, set.fileOf(row).source->at(set.spanOf(row, cell.field)).toString()});
        }
    }
    return sources;
}

QStringList filesOfApp(const QString& root)
{
    const Settings settings = Settings::read(root);
    const AppLayout layout = AppLayout::find(root, settings);
    QStringList paths = layout.inputs(settings) + layout.engineFiles;
    for (const auto& [path, belowRoot] : layout.autoloadFiles)
        paths.append(path);
    for (const QString& folder : findFixtureFolders(root, settings, layout, {}))
        paths += filesBelow(root, folder);
    return paths;
}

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

/// Mostly just fixtures have changed. The working tree with their earlier texts then stands for the commit, which
/// spares writing it out, and the sandbox's recording serves both. Nothing if more has changed.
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
