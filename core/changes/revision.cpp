#include "core/changes/revision.h"

#include "core/base/dates.h"
#include "core/project/project.h"
#include "core/rails_app/database_entries.h"

#include <QDir>

#include <future>

namespace fixtura
{
namespace
{

SnapshotPtr evaluateAt(const QString& root, Timestamp now)
{
    Project project(root, {.now = now, .secrets = Secrets::Withheld});
    return project.evaluate({}, Project::Rescan::Yes, Project::Purpose::FirstLook);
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
    QStringList paths = layout.rubySchemaFiles + layout.sqlSchemaFiles + settings.schemaFiles + layout.bundleFiles +
                        layout.engineFiles + layout.configurationFiles + layout.initializers + layout.helperFiles;
    paths << Settings::fileName.toString() << layout.databaseBase + databaseYmlPath;
    for (const auto& [path, belowRoot] : layout.autoloadFiles + layout.modelFiles)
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
    auto again = std::async(std::launch::async, evaluateAt, *root, atAnotherTime(now));
    const SnapshotPtr snapshot = evaluateAt(*root, now);
    return Revision{snapshot, findVolatileSources(*snapshot, *again.get())};
}

Revision Revision::ofWorkingTree(const QString& projectRoot, Timestamp now)
{
    return {evaluateAt(projectRoot, now)};
}

} // namespace fixtura
