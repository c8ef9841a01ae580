#include "core/project/project.h"

#include "core/base/parallel.h"
#include "core/base/ranges.h"
#include "core/code/suspect_tests.h"
#include "core/code/test_code.h"
#include "core/erb/template.h"
#include "core/project/validation.h"
#include "core/resolve/inference.h"
#include "core/resolve/missing_classes.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{

Project::Project(QString root, ProjectOptions options)
    : m_root(std::move(root)), m_options(std::move(options)), m_files(m_root),
      m_parsedTests(m_options.cachesParsing ? u"tests of "_s + m_root : QString())
{
}

SnapshotPtr Project::evaluate(const Sources& unsaved, Rescan rescan, Purpose purpose)
{
    m_hashes->allowsStandIns = isOneOf(purpose, Purpose::Preview, Purpose::FirstLook, Purpose::Check);
    // A stand-in may sit in any constant of the sandbox, so the app is read anew.
    if (!m_hashes->allowsStandIns && m_hashes->gaveStandIn)
        m_app = nullptr;
    const bool looksAtDisk = rescan == Rescan::Yes || !m_app;
    if (looksAtDisk)
        refreshApp();
    if (looksAtDisk || m_files.folders().isEmpty())
        scanFiles();

    const SetFiles sets = findSets(unsaved);
    const QList<SetSource> sources = m_files.parse(
        sets, unsaved, m_app->inflector, [this](const SourcePtr& source) { return m_reader->render(source); });
    if (m_reader->hasFailedToReplay())
        return evaluateWithoutReplay(unsaved, purpose);
    // Rails renders each file once, and a counter in the app's code would tell the difference.
    if (!m_hashes->allowsStandIns && m_files.hasRenderedAgain()) {
        m_app = nullptr;
        return evaluate(unsaved, rescan, purpose);
    }
    const QList<SetPtr> resolved = resolveSets(sources);
    if (m_reader->hasFailedToReplay())
        return evaluateWithoutReplay(unsaved, purpose);

    auto snapshot = std::make_shared<Snapshot>(m_root, m_app, resolved);
    snapshot->hasStandIns = m_hashes->gaveStandIn;
    snapshot->isReplayed = m_reader->hasReplayed();
    snapshot->needsTrust = m_reader->needsTrust();
    snapshot->folders = m_files.folders();
    snapshot->onDisk = m_files.onDisk();
    readTests(*snapshot, unsaved, rescan, purpose);
    review(*snapshot, sets.leftOut, purpose);
    for (const QString& path : m_reader->filesRead() + m_app->schemaFiles()) {
        if (!m_appStamps.contains(path))
            m_appStamps.insert(path, stampOf(path));
    }
    snapshot->inputs = inputs();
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
    // A set with ERB needs a live sandbox. Its usual file mostly shows that before a preview has been started in vain.
    const auto usualFile = SourceFile::read(m_root, u"test/fixtures/%1.yml"_s.arg(set));
    if (usualFile && hasErb((*usualFile)->text()))
        return evaluate();

    m_hashes->allowsStandIns = true;
    refreshApp();
    scanFiles();
    const Sources texts = m_files.onDisk();
    const auto isPlain = [&](const QString& path) { return texts.contains(path) && !hasErb(texts[path]->text()); };
    const QStringList paths = findSets({}).bySet.value(set);
    if (m_reader->hasReplayed() && !m_options.now) {
        auto app = std::make_shared<AppFacts>(*m_app);
        app->now = currentTime();
        m_app = app;
    }
    // Only then do its rows owe nothing to the sandbox's clock, or to a stand-in.
    if (!paths.isEmpty() && std::ranges::all_of(paths, isPlain) && !m_app->encryptsFixtures())
        return evaluate({}, Rescan::No, Purpose::FirstLook);
    return evaluate({}, Rescan::No, Purpose::Load);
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

bool Project::isAppUnchanged() const
{
    if (!m_app)
        return false;
    for (auto stamp = m_appStamps.cbegin(); stamp != m_appStamps.cend(); ++stamp) {
        if (stampOf(stamp.key()) != stamp.value())
            return false;
    }
    return AppLayout::find(m_root, m_settings) == m_layout;
}

void Project::refreshApp()
{
    if (isAppUnchanged())
        return;

    m_settings = Settings::read(m_root);
    if (!m_options.fixtureFolder.isEmpty())
        m_settings.fixtureFolders = {m_options.fixtureFolder};
    m_hashes->gaveStandIn = false;
    m_reader = std::make_unique<AppReader>(m_root, m_settings, m_options, m_hashes);
    m_sets = std::make_unique<ResolvedSets>(*m_reader, *m_hashes);
    m_layout = AppLayout::find(m_root, m_settings);
    m_appStamps.clear();
    for (const QString& path : m_layout.inputs(m_settings))
        m_appStamps.insert(path, stampOf(path));
    m_files.startAgain(m_settings);

    std::atomic<bool> isWaiting = true;
    QFutureSynchronizer<void> readingAhead(startInBackground([&] { m_files.readAhead(m_layout, isWaiting); }));
    m_app = std::make_shared<const AppFacts>(m_reader->read(m_layout));
    isWaiting = false;
    readingAhead.waitForFinished();

    m_options.asksAppAgain = m_reader->hasFailedToReplay();
    if (m_options.asksAppAgain) {
        m_app = nullptr;
        refreshApp();
    }
}

void Project::scanFiles()
{
    m_files.scan(findFixtureFolders(m_root, m_settings, m_layout, *m_app));
}

/// For unsaved texts the clock stays, since the snapshot will be compared with one from the replay.
SnapshotPtr Project::evaluateWithoutReplay(const Sources& unsaved, Purpose purpose)
{
    const std::optional<Timestamp> given = m_options.now;
    if (!unsaved.isEmpty())
        m_options.now = m_app->now;
    m_app = nullptr;
    m_options.asksAppAgain = true;
    refreshApp();
    m_options.now = given;
    scanFiles();
    return evaluate(unsaved, Rescan::No, purpose);
}

SetFiles Project::findSets(const Sources& unsaved)
{
    m_files.adoptUnsaved(unsaved);
    lookUp(m_files.missingModels(*m_app));
    return m_files.groupIntoSets(unsaved, *m_app);
}

QList<SetPtr> Project::resolveSets(const QList<SetSource>& sources)
{
    if (m_app->modelsAreInferred && !m_app->schema.isKnown())
        inferModelsFromFiles(sources);
    lookUp(missingClasses(sources, *m_app));
    QList<SetPtr> sets = m_sets->resolve(sources, m_app);
    // The records may name further classes, as their types.
    if (lookUp(missingClasses(sets)))
        sets = m_sets->resolve(sources, m_app);
    return sets;
}

void Project::inferModelsFromFiles(const QList<SetSource>& sources)
{
    Models models = inferModels(sources, *m_app);
    if (models == m_app->models)
        return;
    auto app = std::make_shared<AppFacts>(*m_app);
    app->models = std::move(models);
    m_app = app;
}

/// Tells whether that has brought new facts.
bool Project::lookUp(const WantedClasses& classes)
{
    std::shared_ptr<const AppFacts> more = m_reader->lookUp(*m_app, classes);
    if (!more)
        return false;
    m_app = std::move(more);
    return true;
}

void Project::readTests(Snapshot& snapshot, const Sources& unsaved, Rescan rescan, Purpose purpose)
{
    if (m_tests || isOneOf(purpose, Purpose::Preview, Purpose::Validate)) {
        const auto disk = rescan == Rescan::Yes ? TestCode::Disk::LookAgain : TestCode::Disk::AsBefore;
        m_tests = TestCode::read(snapshot, unsaved, m_tests, disk, m_parsedTests);
        snapshot.tests = m_tests;
    } else if (purpose == Purpose::Check) {
        snapshot.tests = readSuspectTestCode(snapshot, m_parsedTests);
    }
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
    known += m_sets->findings();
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
    files += m_files.paths();
    QSet<QString> paths(m_files.folders().cbegin(), m_files.folders().cend());
    paths << u"app/models"_s << u"test"_s << u"spec"_s;
    for (const QString& path : std::as_const(files)) {
        paths.insert(path);
        if (path.contains(u'/'))
            paths.insert(path.section(u'/', 0, -2));
        else
            paths.insert(u"."_s);
    }
    return paths.values();
}

} // namespace fixtura
