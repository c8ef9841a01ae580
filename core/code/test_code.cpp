#include "core/code/test_code.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/resolve/snapshot.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{

/// The problem of a test file, for the cache.
static QDataStream& operator<<(QDataStream& stream, const std::optional<Error>& problem)
{
    const Error error = problem.value_or(Error());
    return stream << error.message << error.file << error.line;
}

static QDataStream& operator>>(QDataStream& stream, std::optional<Error>& problem)
{
    Error error;
    stream >> error.message >> error.file >> error.line;
    if (!error.message.isEmpty())
        problem = error;
    return stream;
}

namespace
{

QStringList testFolders(const QStringList& fixtureFolders)
{
    QStringList folders{u"test"_s, u"spec"_s};
    for (const QString& folder : fixtureFolders) {
        if (folder.endsWith(u"/fixtures"))
            folders.append(folder.section(u'/', 0, -2));
    }
    folders.removeDuplicates();
    return folders;
}

/// Ruby among the fixtures is sample data, and a dummy app is no test.
bool isTestCode(const QString& path, const QStringList& folders)
{
    if (!path.endsWith(u".rb") || path.contains(u"/fixtures/") || path.contains(u"/dummy/"))
        return false;
    return std::ranges::any_of(folders, [&](const QString& folder) { return path.startsWith(folder + u'/'); });
}

} // namespace

void TestCode::updateText(Entry& entry, const Snapshot& project, const QString& path, const SourcePtr& unsaved,
                          Disk disk)
{
    SourcePtr source = unsaved;
    if (unsaved) {
        entry.stamp.reset();
    } else {
        if (entry.stamp && disk == Disk::AsBefore)
            return;
        const FileStamp stamp = stampOfFile(QDir(project.root).filePath(path));
        if (entry.stamp == stamp)
            return;
        entry.stamp = stamp;
        const auto read = SourceFile::read(project.root, path, {}, project.app->limits.fileMegabytes);
        if (!read) {
            entry.file = std::make_shared<const TestFile>(
                TestFile{.source = SourceFile::make(path, {}), .problem = read.error()});
            entry.isParsed = true;
            return;
        }
        source = *read;
    }
    if (!entry.file || entry.file->problem || entry.file->source->text() != source->text()) {
        entry.file = std::make_shared<const TestFile>(TestFile{source});
        entry.isParsed = false;
    }
}

TestCodePtr TestCode::read(const Snapshot& project, const Sources& unsaved, const TestCodePtr& earlier, Disk disk,
                           ParseCache& cache)
{
    return read(
        project, unsaved, earlier, disk, [](const SourcePtr& /*source*/) { return true; }, cache);
}

TestCodePtr TestCode::readChosen(const Snapshot& project, const TestCodePtr& earlier, const Filter& isWanted,
                                 ParseCache& cache)
{
    return read(project, {}, earlier, Disk::AsBefore, isWanted, cache);
}

TestCodePtr TestCode::read(const Snapshot& project, const Sources& unsaved, const TestCodePtr& earlier, Disk disk,
                           const Filter& isWanted, ParseCache& cache)
{
    const QStringList folders = testFolders(project.folders);
    QStringList paths = unsaved.keys();
    if (earlier && disk == Disk::AsBefore) {
        paths += earlier->paths();
    } else {
        for (const QString& folder : folders)
            paths += filesBelow(project.root, folder, {u"*.rb"_s});
    }
    paths.removeIf([&](const QString& path) { return !isTestCode(path, folders); });
    paths.sort();
    paths.removeDuplicates();

    std::vector<Entry> entries(size_t(paths.size()));
    if (earlier)
        std::ranges::transform(paths, entries.begin(),
                               [&](const QString& path) { return earlier->m_entries.value(path); });
    forEachInParallel(paths.size(), [&](qsizetype index) {
        Entry& entry = entries[size_t(index)];
        updateText(entry, project, paths.at(index), unsaved.value(paths.at(index)), disk);
        const SourcePtr source = entry.file->source;
        if (!entry.isParsed && isWanted(source)) {
            auto file = cache.parsed<TestFile>(source->path(), source->text(), [&] {
                return TestFile::read(source, {0, source->size()});
            });
            file.source = source;
            entry.file = std::make_shared<const TestFile>(std::move(file));
            entry.isParsed = true;
        }
    });
    auto code = std::make_shared<TestCode>();
    for (qsizetype index = 0; index < paths.size(); ++index) {
        code->m_entries.insert(paths[index], entries[size_t(index)]);
        code->m_files.push_back(entries[size_t(index)].file);
    }
    return code;
}

const TestFile* TestCode::file(const QString& path) const
{
    return m_entries.value(path).file.get();
}

} // namespace fixtura
