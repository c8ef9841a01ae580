#include "core/project/fixture_files.h"

#include "core/base/parallel.h"
#include "core/base/ranges.h"
#include "core/erb/template.h"
#include "core/formats/readers.h"

#include <QDir>

namespace fixtura
{
namespace
{

bool startsLikeSingleRecord(const QString& path)
{
    constexpr qint64 sample = 4096;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray bytes = file.read(sample);
    if (const auto start = decode(bytes))
        return looksLikeSingleRecord(start->text);
    return looksLikeSingleRecord(QString::fromLatin1(bytes));
}

FilePtr unreadableFile(const QString& path, const Finding& problem)
{
    FixtureFile file(Rendering(problem.source), formatOfPath(path));
    file.isBroken = true;
    file.findings = {problem};
    return std::make_shared<const FixtureFile>(std::move(file));
}

bool needsRuby(const SourceFile& source)
{
    return formatOfPath(source.path()) != Format::SingleFile && hasErb(source.text());
}

} // namespace

void FixtureFiles::startAgain(const Settings& settings)
{
    for (auto& [path, file] : m_files) {
        file.parsed = nullptr;
        if (file.readProblem || settings.encoding != m_settings.encoding)
            file.stamp = {};
    }
    m_settings = settings;
    m_hasRenderedAgain = false;
}

void FixtureFiles::readAhead(const AppLayout& layout, const std::atomic<bool>& isWaiting)
{
    for (const QString& folder : findFixtureFolders(m_root, m_settings, layout, {})) {
        for (const QString& path : filesBelow(m_root, folder, {u"*.yml"_s})) {
            if (!isWaiting)
                return;
            if (!isFixtureCandidate(path, folder, m_settings))
                continue;
            File& file = m_files.try_emplace(path, File{folder}).first->second;
            readFromDisk(path, file);
            if (file.onDisk && !needsRuby(*file.onDisk))
                parseFile(file, Rendering(file.onDisk), {});
        }
    }
}

void FixtureFiles::scan(const QStringList& folders)
{
    m_folders = folders;
    std::map<QString, File> present;
    for (const QString& folder : folders) {
        for (const QString& path : filesBelow(m_root, folder)) {
            if (present.contains(path) || !isFixtureFile(path, folder))
                continue;
            present[path] = std::move(m_files[path]);
            present[path].folder = folder;
        }
    }
    m_files = std::move(present);
    const QStringList all = paths();
    forEachInParallel(all.size(), [&](qsizetype index) { readFromDisk(all.at(index), m_files.at(all.at(index))); });
}

bool FixtureFiles::isFixtureFile(const QString& path, const QString& folder) const
{
    if (!isFixtureCandidate(path, folder, m_settings))
        return false;
    if (formatOfPath(path) != Format::SingleFile || m_files.contains(path))
        return true;
    return startsLikeSingleRecord(QDir(m_root).filePath(path));
}

void FixtureFiles::readFromDisk(const QString& path, File& file) const
{
    const FileStamp stamp = stampOfFile(QDir(m_root).filePath(path));
    if (file.stamp == stamp)
        return;
    file.stamp = stamp;
    file.readProblem.reset();
    const qint64 mostMegabytes = m_settings.limits.fileMegabytes;
    const Result<SourcePtr> source = SourceFile::read(m_root, path, m_settings.encoding, mostMegabytes);
    if (source) {
        // The same object stays for the same text, which tells the rest of the program that nothing has changed.
        const SourceFile& fresh = **source;
        if (!file.onDisk || file.onDisk->text() != fresh.text() || file.onDisk->encoding() != fresh.encoding())
            file.onDisk = *source;
        return;
    }
    file.onDisk = nullptr;
    file.readProblem = Finding::fromError(Rule::Encoding, source.error());
    if (std::get<0>(stamp) > mostMegabytes * Limits::megabyte)
        file.readProblem->rule = Rule::Limit;
    if (source.error().line > 0)
        file.readProblem->message +=
            u' ' + Tr::tr("Or name its encoding in .fixtura.yml, as in \"encoding: windows-1252\".");
}

void FixtureFiles::adoptUnsaved(const Sources& unsaved)
{
    std::erase_if(m_files, [&](const auto& entry) {
        const File& file = entry.second;
        return !file.onDisk && !file.readProblem && !unsaved.contains(entry.first);
    });
    for (const SourcePtr& source : unsaved) {
        const QString* folder = findItemIf(std::as_const(m_folders), [&](const QString& candidate) {
            return candidate == u"." || source->path().startsWith(candidate + u'/');
        });
        if (folder && isFixtureCandidate(source->path(), *folder, m_settings))
            m_files.try_emplace(source->path(), File{*folder});
    }
}

WantedClasses FixtureFiles::missingModels(const AppFacts& app) const
{
    WantedClasses classes;
    for (const auto& [path, file] : m_files) {
        const QString name = app.conventionalClassName(pathInFolder(path, file.folder).section(u'.', 0, -2));
        if (!name.isEmpty() && !app.model(name))
            classes.insert({name});
    }
    return classes;
}

SetFiles FixtureFiles::groupIntoSets(const Sources& unsaved, const AppFacts& app) const
{
    QMap<QString, QString> foldersByPath;
    for (const auto& [path, file] : m_files) {
        if (!unsaved.contains(path) || unsaved.value(path)->exists())
            foldersByPath.insert(path, file.folder);
    }
    return fixtura::groupIntoSets(foldersByPath, app, [&](const QString& path) {
        const SourcePtr source = unsaved.value(path, m_files.at(path).onDisk);
        return source && source->text().contains(u"model_class:");
    });
}

QList<SetSource> FixtureFiles::parse(const SetFiles& sets, const Sources& unsaved, const Inflector& inflector,
                                     const Renderer& render)
{
    runParseJobs(findParseJobs(sets, unsaved, inflector), render);
    QList<SetSource> sources;
    for (auto set = sets.bySet.cbegin(); set != sets.bySet.cend(); ++set) {
        SetSource& source = sources.emplace_back(SetSource{set.key()});
        for (const QString& path : set.value()) {
            const File& file = m_files.at(path);
            if (file.parsed->isBroken)
                source.brokenFiles.append(file.parsed);
            if (file.lastGood)
                source.files.append(file.lastGood);
        }
    }
    return sources;
}

std::vector<FixtureFiles::ParseJob> FixtureFiles::findParseJobs(const SetFiles& sets, const Sources& unsaved,
                                                                const Inflector& inflector)
{
    std::vector<ParseJob> jobs;
    for (auto set = sets.bySet.cbegin(); set != sets.bySet.cend(); ++set) {
        for (const QString& path : set.value()) {
            File& file = m_files.at(path);
            const SourcePtr source = unsaved.value(path, file.onDisk);
            if (!source) {
                file.parsed = unreadableFile(path, file.readProblem.value());
                continue;
            }
            if (file.parsed && file.parsed->source->isSameAs(*source))
                continue;
            jobs.push_back({&file, source, inflector.singularize(set.key().section(u'/', -1))});
        }
    }
    return jobs;
}

void FixtureFiles::runParseJobs(const std::vector<ParseJob>& jobs, const Renderer& render)
{
    QList<ParseJob> plain;
    QList<ParseJob> templates;
    for (const ParseJob& job : jobs) {
        if (needsRuby(*job.source))
            templates.append(job);
        else
            plain.append(job);
    }
    // Ruby answers to this thread only, so the other cores do the parsing.
    QFutureSynchronizer<void> parsing(startInBackground([&] {
        forEachInParallel(plain.size(), [&](qsizetype index) {
            const ParseJob& job = plain.at(index);
            parseFile(*job.file, Rendering(job.source), job.singular);
        });
    }));
    for (const ParseJob& job : std::as_const(templates)) {
        if (job.file->parsed && needsRuby(*job.file->parsed->source))
            m_hasRenderedAgain = true;
        parsing.addFuture(startInBackground(
            [this, job, rendering = render(job.source)] { parseFile(*job.file, rendering, job.singular); }));
    }
}

void FixtureFiles::parseFile(File& file, const Rendering& rendering, const QString& singular) const
{
    file.parsed = std::make_shared<const FixtureFile>(readFixtureFile(rendering, singular, m_settings.limits));
    if (!file.parsed->isBroken)
        file.lastGood = file.parsed;
}

QStringList FixtureFiles::paths() const
{
    QStringList all;
    for (const auto& [path, file] : m_files)
        all.append(path);
    return all;
}

Sources FixtureFiles::onDisk() const
{
    Sources texts;
    for (const auto& [path, file] : m_files) {
        if (file.onDisk)
            texts.insert(path, file.onDisk);
    }
    return texts;
}

} // namespace fixtura
