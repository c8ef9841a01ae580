#include "core/project/project.h"

#include "core/base/parallel.h"
#include "core/check/checks.h"
#include "core/code/suspect_tests.h"
#include "core/code/test_code.h"
#include "core/erb/template.h"
#include "core/formats/readers.h"
#include "core/project/validation.h"
#include "core/rails_app/bundle.h"
#include "core/rails_app/database_entries.h"
#include "core/resolve/inference.h"
#include "core/resolve/missing_classes.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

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

} // namespace

Project::Project(QString root, ProjectOptions options)
    : m_root(std::move(root)), m_options(std::move(options)),
      m_parsedTests(m_options.cachesParsing ? u"tests of "_s + m_root : QString())
{
}

SnapshotPtr Project::evaluate(const Sources& unsaved, Rescan rescan, Purpose purpose)
{
    // A stand-in may sit in any constant of the sandbox, so the app is read anew.
    m_hashes->allowsStandIns =
        purpose == Purpose::Preview || purpose == Purpose::FirstLook || purpose == Purpose::Check;
    if (!m_hashes->allowsStandIns && m_hashes->gaveStandIn)
        m_app = nullptr;
    const bool looksAtDisk = rescan == Rescan::Yes || !m_app;
    if (looksAtDisk)
        refreshApp();
    if (looksAtDisk || m_folders.isEmpty())
        refreshFiles();
    const auto [sets, leftOut] = findSets(unsaved);
    parseFiles(sets, unsaved);
    if (m_reader->hasFailedToReplay())
        return evaluateWithoutReplay(unsaved, purpose);
    // Rails renders each file once, and a counter in the app's code would tell the difference.
    if (!m_hashes->allowsStandIns && m_hasRenderedAgain) {
        m_app = nullptr;
        return evaluate(unsaved, rescan, purpose);
    }

    QList<SetSource> sources;
    for (auto set = sets.cbegin(); set != sets.cend(); ++set) {
        SetSource& source = sources.emplace_back(SetSource{set.key()});
        for (const QString& path : set.value()) {
            const FileState& file = m_files.at(path);
            if (file.parsed->isBroken)
                source.brokenFiles.append(file.parsed);
            if (file.lastGood)
                source.files.append(file.lastGood);
        }
    }
    if (m_app->modelsAreInferred && !m_app->schema.isKnown())
        inferModelsFromFiles(sources);

    lookUp(missingClasses(sources, *m_app));
    QList<SetPtr> resolved = resolveSets(sources);
    if (lookUp(missingClasses(resolved)))
        resolved = resolveSets(sources);
    if (m_reader->hasFailedToReplay())
        return evaluateWithoutReplay(unsaved, purpose);

    auto snapshot = std::make_shared<Snapshot>(m_root, m_app, resolved);
    snapshot->hasStandIns = m_hashes->gaveStandIn;
    snapshot->isReplayed = m_reader->hasReplayed();
    snapshot->needsTrust = m_reader->needsTrust();
    snapshot->folders = m_folders;
    if (m_tests || purpose == Purpose::Preview || purpose == Purpose::Validate)
        m_tests =
            TestCode::read(*snapshot, unsaved, m_tests,
                           rescan == Rescan::Yes ? TestCode::Disk::LookAgain : TestCode::Disk::AsBefore, m_parsedTests);
    snapshot->tests = purpose == Purpose::Check && !m_tests ? readSuspectTestCode(*snapshot, m_parsedTests) : m_tests;
    review(*snapshot, leftOut, purpose);
    for (const QString& path : m_reader->filesRead() + m_app->schemaFiles()) {
        if (!m_appStamps.contains(path))
            m_appStamps.insert(path, stampOf(path));
    }
    snapshot->inputs = inputs();
    for (const auto& [path, file] : m_files) {
        if (file.onDisk)
            snapshot->onDisk.insert(path, file.onDisk);
    }
    if (unsaved.isEmpty()) {
        m_reader->saveCaches();
        m_parsedTests.save();
    } else {
        m_reader->discardRecording();
    }
    return snapshot;
}

SnapshotPtr Project::evaluateToShow(const QString& set)
{
    // Mostly it shows at once that a preview will not do.
    const auto usualFile = SourceFile::read(m_root, u"test/fixtures/%1.yml"_s.arg(set));
    if (usualFile && hasErb((*usualFile)->text()))
        return evaluate();

    m_hashes->allowsStandIns = true;
    refreshApp();
    refreshFiles();
    const auto isPlain = [this](const QString& path) {
        const SourcePtr& source = m_files.at(path).onDisk;
        return source && !hasErb(source->text());
    };
    const auto [sets, leftOut] = findSets({});
    const QStringList paths = sets.value(set);
    if (m_reader->hasReplayed() && !m_options.now) {
        auto app = std::make_shared<AppFacts>(*m_app);
        app->now = currentTime();
        m_app = app;
    }
    // Only then do its rows owe nothing to the sandbox's clock, or to a stand-in.
    const bool isPreviewExact = !paths.isEmpty() && std::ranges::all_of(paths, isPlain) && !m_app->encryptsFixtures();
    return evaluate({}, Rescan::No, isPreviewExact ? Purpose::FirstLook : Purpose::Load);
}

const AppFacts& Project::app()
{
    if (!m_app)
        refreshApp();
    return *m_app;
}

Rendering Project::renderText(const SourcePtr& source)
{
    if (!m_app)
        refreshApp();
    return m_reader->render(source);
}

FileStamp Project::stampOf(const QString& path) const
{
    return stampOfFile(QDir(m_root).filePath(path));
}

void Project::refreshApp()
{
    const auto isUnchanged = [this](const QString& path) { return stampOf(path) == m_appStamps.value(path); };
    if (m_app && std::all_of(m_appStamps.keyBegin(), m_appStamps.keyEnd(), isUnchanged) &&
        AppLayout::find(m_root, m_settings) == m_layout)
        return;

    const QByteArray encoding = m_settings.encoding;
    m_settings = Settings::read(m_root);
    if (!m_options.fixtureFolder.isEmpty())
        m_settings.fixtureFolders = {m_options.fixtureFolder};
    m_hashes->gaveStandIn = false;
    m_reader = std::make_unique<AppReader>(m_root, m_settings, m_options, m_hashes);
    m_hasRenderedAgain = false;
    m_layout = AppLayout::find(m_root, m_settings);
    m_appStamps.clear();
    for (const QString& path : m_layout.rubySchemaFiles + m_layout.sqlSchemaFiles + m_settings.schemaFiles +
                                   m_layout.helperFiles + m_layout.configurationFiles + m_layout.initializers +
                                   m_layout.bundleFiles + Bundle::rubyVersionFiles() +
                                   QStringList{Settings::fileName.toString(), m_layout.databaseBase + databaseYmlPath})
        m_appStamps.insert(path, stampOf(path));
    for (const auto& [path, relative] : std::as_const(m_layout.modelFiles))
        m_appStamps.insert(path, stampOf(path));
    m_answers = {};
    m_sets.clear();
    for (auto& [path, file] : m_files) {
        file.parsed = nullptr;
        if (file.readProblem || encoding != m_settings.encoding)
            file.stamp = {};
    }

    std::atomic<bool> isWaiting = true;
    const SideJob reading([&] { readAhead(isWaiting); });
    m_app = std::make_shared<const AppFacts>(m_reader->read(m_layout));
    isWaiting = false;
    m_options.asksAppAgain = false;
    if (m_reader->hasFailedToReplay()) {
        forgetReplay();
        refreshApp();
    }
}

void Project::forgetReplay()
{
    m_app = nullptr;
    m_options.asksAppAgain = true;
}

/// For unsaved texts the clock stays, since the snapshot will be compared with one from the replay.
SnapshotPtr Project::evaluateWithoutReplay(const Sources& unsaved, Purpose purpose)
{
    const std::optional<Timestamp> given = m_options.now;
    if (!unsaved.isEmpty())
        m_options.now = m_app->now;
    forgetReplay();
    refreshApp();
    m_options.now = given;
    m_folders.clear();
    return evaluate(unsaved, Rescan::No, purpose);
}

/// While Ruby reads the app, the other core can take the files that need nothing of it.
void Project::readAhead(const std::atomic<bool>& isWaiting)
{
    for (const QString& folder : findFixtureFolders(m_root, m_settings, m_layout, {})) {
        for (const QString& path : filesBelow(m_root, folder, {u"*.yml"_s})) {
            if (!isWaiting)
                return;
            if (!isFixtureCandidate(path, folder, m_settings))
                continue;
            FileState& file = m_files.try_emplace(path, FileState{folder}).first->second;
            readFromDisk(path, file);
            if (file.onDisk && !hasErb(file.onDisk->text()))
                parse(file, Rendering(file.onDisk), {});
        }
    }
}

void Project::refreshFiles()
{
    m_folders = findFixtureFolders(m_root, m_settings, m_layout, *m_app);
    std::map<QString, FileState> present;
    for (const QString& folder : std::as_const(m_folders)) {
        for (const QString& path : filesBelow(m_root, folder)) {
            const bool isCandidate = isFixtureCandidate(path, folder, m_settings);
            if (!isCandidate || present.contains(path) ||
                (formatOfPath(path) == Format::SingleFile && !m_files.contains(path) &&
                 !startsLikeSingleRecord(QDir(m_root).filePath(path))))
                continue;
            present[path] = std::move(m_files[path]);
            present[path].folder = folder;
        }
    }
    m_files = std::move(present);
    std::vector<std::pair<const QString, FileState>*> files;
    for (auto& file : m_files)
        files.push_back(&file);
    forEachInParallel(std::ssize(files), [&](qsizetype index) {
        readFromDisk(files[size_t(index)]->first, files[size_t(index)]->second);
    });
}

void Project::readFromDisk(const QString& path, FileState& file) const
{
    const FileStamp stamp = stampOf(path);
    if (file.stamp == stamp)
        return;
    file.stamp = stamp;
    const qint64 most = m_settings.limits.fileMegabytes;
    const bool isTooLarge = std::get<0>(stamp) > most * Limits::megabyte;
    const Result<SourcePtr> source = SourceFile::read(m_root, path, m_settings.encoding, most);
    file.readProblem.reset();
    if (!source) {
        file.readProblem = Finding::fromError(isTooLarge ? Rule::Limit : Rule::Encoding, source.error());
        if (source.error().line > 0)
            file.readProblem->message +=
                u' ' + Tr::tr("Or name its encoding in .fixtura.yml, as in \"encoding: windows-1252\".");
        file.onDisk = nullptr;
    } else if (!file.onDisk || file.onDisk->text() != (*source)->text() ||
               file.onDisk->encoding() != (*source)->encoding()) {
        file.onDisk = *source;
    }
}

SetFiles Project::findSets(const Sources& unsaved)
{
    std::erase_if(m_files, [&](const auto& file) {
        return !file.second.onDisk && !file.second.readProblem && !unsaved.contains(file.first);
    });
    for (const SourcePtr& source : unsaved) {
        const auto holdsFile = [&](const QString& folder) {
            return folder == u"." || source->path().startsWith(folder + u'/');
        };
        const auto folder = std::ranges::find_if(std::as_const(m_folders), holdsFile);
        if (folder != m_folders.cend() && isFixtureCandidate(source->path(), *folder, m_settings))
            m_files.try_emplace(source->path(), FileState{*folder});
    }
    QMap<QString, QString> foldersByPath;
    for (const auto& [path, file] : m_files) {
        if (!unsaved.contains(path) || unsaved.value(path)->exists())
            foldersByPath.insert(path, file.folder);
    }
    // Whether a file is a set, and whose part it is, depends on there being a model for it.
    WantedClasses classes;
    for (const auto& [path, file] : m_files) {
        const QString name = m_app->conventionalClassName(pathInFolder(path, file.folder).section(u'.', 0, -2));
        if (!name.isEmpty() && !m_app->model(name))
            classes.insert({name});
    }
    lookUp(classes);
    return groupIntoSets(foldersByPath, *m_app, [&](const QString& path) {
        const SourcePtr source = unsaved.value(path, m_files.at(path).onDisk);
        return source && source->text().contains(u"model_class:");
    });
}

void Project::parseFiles(const QMap<QString, QStringList>& sets, const Sources& unsaved)
{
    struct Job {
        FileState* file;
        SourcePtr source;
        QString singular;
    };
    std::vector<Job> plain;
    std::vector<Job> templates;
    for (auto set = sets.cbegin(); set != sets.cend(); ++set) {
        for (const QString& path : set.value()) {
            FileState& file = m_files.at(path);
            const SourcePtr source = unsaved.value(path, file.onDisk);
            if (!source) {
                FixtureFile unread(Rendering(file.readProblem->source), formatOfPath(path));
                unread.isBroken = true;
                unread.findings = {*file.readProblem};
                file.parsed = std::make_shared<const FixtureFile>(std::move(unread));
            } else if (!file.parsed ||
                       (file.parsed->source != source && file.parsed->source->text() != source->text())) {
                const bool needsRuby = formatOfPath(path) != Format::SingleFile && hasErb(source->text());
                m_hasRenderedAgain |= needsRuby && file.parsed && hasErb(file.parsed->source->text());
                (needsRuby ? templates : plain)
                    .push_back({&file, source, m_app->inflector.singularize(set.key().section(u'/', -1))});
            }
        }
    }
    const auto parseJob = [this](const Job& job, const Rendering& rendering) {
        parse(*job.file, rendering, job.singular);
    };
    // Ruby answers to this thread only, so the other cores take the files that need none.
    forEachInParallel(
        std::ssize(plain),
        [&](qsizetype index) { parseJob(plain[size_t(index)], Rendering(plain[size_t(index)].source)); },
        [&] {
            std::optional<SideJob> parsing;
            for (const Job& job : templates) {
                Rendering rendering = m_reader->render(job.source);
                parsing.emplace([&parseJob, &job, rendering = std::move(rendering)] { parseJob(job, rendering); });
            }
        });
}

void Project::parse(FileState& file, const Rendering& rendering, const QString& singular) const
{
    file.parsed = std::make_shared<const FixtureFile>(readFixtureFile(rendering, singular, m_settings.limits));
    if (!file.parsed->isBroken)
        file.lastGood = file.parsed;
}

void Project::inferModelsFromFiles(const QList<SetSource>& sources)
{
    Models models = inferModels(sources, *m_app);
    if (models == m_app->models)
        return;
    auto app = std::make_shared<AppFacts>(*m_app);
    app->models = std::move(models);
    m_app = app;
    m_sets.clear();
}

/// Tells whether that has brought new facts.
bool Project::lookUp(const WantedClasses& classes)
{
    std::shared_ptr<const AppFacts> more = m_reader->lookUp(*m_app, classes);
    if (!more)
        return false;
    m_app = std::move(more);
    m_sets.clear();
    return true;
}

QList<SetPtr> Project::resolveSets(const QList<SetSource>& sources)
{
    std::vector<SetState> states;
    std::vector<size_t> outdated;
    for (const SetSource& source : sources) {
        states.push_back(m_sets.value(source.name));
        if (states.back().source != source) {
            states.back() = {source};
            outdated.push_back(states.size() - 1);
        }
    }
    // Ciphertext tells a reader nothing, so in a preview the plain text stands in for it.
    const bool sandboxEncrypts = m_app->encryptsFixtures() && !m_app->isFromApp;
    m_hashes->gaveStandIn |= sandboxEncrypts && m_hashes->allowsStandIns && !outdated.empty();
    m_answers.encrypts = m_app->isFromApp || (sandboxEncrypts && !m_hashes->allowsStandIns);
    if (m_answers.encrypts || m_app->hasPatchedIds || m_app->hasOwnUuidType) {
        for (const size_t index : outdated)
            states[index].set = resolveWithApp(states[index].source, states[index].findings);
    }
    forEachInParallel(std::ssize(outdated), [&](qsizetype job) {
        SetState& state = states[outdated[size_t(job)]];
        if (!state.set)
            state.set = resolveSet(state.source, m_app);
        state.findings += checkSet(*state.set);
    });
    const auto askSandbox = [this](const Value::List& questions) {
        const auto answers = m_reader->askSandbox(questions);
        return answers ? *answers : Value::List();
    };
    for (const size_t index : outdated)
        states[index].findings += checkNormalizing(*states[index].set, askSandbox);
    m_sets.clear();
    QList<SetPtr> sets;
    for (const SetState& state : states) {
        m_sets.insert(state.source.name, state);
        sets.append(state.set);
    }
    return sets;
}

SetPtr Project::resolveWithApp(const SetSource& source, Findings& findings)
{
    m_answers.givesIds = m_app->isFromApp ? m_reader->ownRails()->changesIds() : m_app->hasPatchedIds;
    SetPtr set = resolveSet(source, m_app, &m_answers);
    if (m_answers.openQuestions().empty())
        return set;
    const Value::List& questions = m_answers.openQuestions();
    const auto answers = m_app->isFromApp ? askOwnRails(questions) : m_reader->askSandbox(questions);
    if (answers && answers->size() == questions.size()) {
        // An answer may raise another question, as an id does that is still to be serialized.
        m_answers.settle(*answers);
        return resolveWithApp(source, findings);
    }
    m_answers.forgetOpenQuestions();
    // A failed boot has one finding for the whole project.
    const bool hasFailedBoot = m_app->isFromApp && m_reader->ownRails()->failure();
    if (!answers && !hasFailedBoot)
        findings.append({Severity::Error,
                         answers.error().rule,
                         source.files.first()->source,
                         {},
                         answers.error().message,
                         {},
                         source.name});
    return resolveSet(source, m_app);
}

Result<Value::List, RubyFailure> Project::askOwnRails(const Value::List& questions)
{
    if (!m_hashes->allowsStandIns || !std::ranges::all_of(questions, needsKeys))
        return m_reader->ownRails()->answer(questions);
    // Ciphertext tells a reader nothing, and is not worth a boot.
    m_hashes->gaveStandIn = true;
    Value::List plainTexts;
    for (const Value& question : questions)
        plainTexts.push_back(question.items().back());
    return plainTexts;
}

void Project::review(Snapshot& snapshot, const QStringList& leftOut, Purpose purpose)
{
    OwnRails* rails = m_reader->ownRails();
    const bool validates = purpose == Purpose::Validate && rails && rails->booted();
    Findings known = m_app->findings + checkLayout(snapshot, m_layout, leftOut);
    if (rails && rails->failure()) {
        const QString message = Tr::tr("The app's own Rails does not start, so these are the sandbox's rows. %1")
                                    .arg(rails->failure()->message);
        known.append(Finding::fromError(Rule::NeedsApp, {message, u"config/application.rb"_s}));
    }
    for (const SetState& state : std::as_const(m_sets))
        known += state.findings;
    m_review.check(snapshot, known);
    if (validates)
        m_review.adoptValidation(snapshot, validateRecords(snapshot, *rails));
    m_review.publish(snapshot, m_settings, m_options.baseline);
}

QStringList Project::inputs() const
{
    QStringList files = m_appStamps.keys() << baselineOf(m_settings);
    if (m_tests)
        files += m_tests->paths();
    for (const auto& [path, file] : m_files)
        files.append(path);
    QSet<QString> paths(m_folders.cbegin(), m_folders.cend());
    paths << u"app/models"_s << u"test"_s << u"spec"_s;
    for (const QString& path : std::as_const(files)) {
        paths.insert(path);
        paths.insert(path.contains(u'/') ? path.section(u'/', 0, -2) : u"."_s);
    }
    return paths.values();
}

} // namespace fixtura
