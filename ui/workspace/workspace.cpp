#include "ui/workspace/workspace.h"

#include "core/check/folding.h"
#include "core/settings/user_settings.h"
#include "core/source/commit.h"
#include "core/source/files.h"
#include "ui/support/background.h"

#include <QDir>

namespace fixtura::ui
{

using namespace std::chrono_literals;

namespace
{

constexpr std::chrono::milliseconds shortestTypingPause = 10ms;
constexpr std::chrono::milliseconds longestTypingPause = 120ms;

ProjectOptions sandboxed(ProjectOptions options)
{
    options.appCommand.clear();
    return options;
}

} // namespace

Workspace::Workspace(const QString& root, QObject* parent)
    : QObject(parent), m_root(root), m_documents(root), m_headChanges(root),
      m_snapshot(std::make_shared<const Snapshot>(root, std::make_shared<const AppFacts>(), QList<SetPtr>())),
      m_watcher(
          root, [this] { rescan(); }, [this](const QString& warning) { fail({warning}); }),
      m_recovery(root)
{
    const auto afterPause = [this](QTimer& timer, std::chrono::milliseconds pause, auto action) {
        timer.setSingleShot(true);
        timer.setInterval(pause);
        connect(&timer, &QTimer::timeout, this, action);
    };
    afterPause(m_typingPause, shortestTypingPause, [this] { evaluate(Project::Rescan::No); });
    afterPause(m_recoveryPause, 500ms, [this] { writeRecovery(m_documents.versions()); });
    m_recoveryThread.setMaxThreadCount(1);

    useEvaluator(std::make_unique<Evaluator>(root));
    connect(&m_documents, &Documents::changed, this, [this] {
        markOutdated();
        m_typingPause.start();
        if (!m_recoveryPause.isActive())
            m_recoveryPause.start();
    });
    connect(&m_documents, &Documents::merged, this, [this](const QString& path) {
        emit announced(Tr::tr("%1 has changed on disk. Your unsaved edits were merged into it.").arg(path));
    });

    // Nobody listens yet.
    if (const QStringList messages = rollBackInterruptedCommits(); !messages.isEmpty())
        QTimer::singleShot(0, this, [this, messages] { fail({messages.join(u'\n')}); });
    m_options = {.appCommand = trustedAppCommandOf(root), .cachesParsing = true};
    ProjectOptions quick = m_options;
    quick.usesRecording = true;
    restart(quick);
}

Workspace::~Workspace()
{
    m_documents.disconnect(this);
    if (m_recoveryPause.isActive())
        writeRecovery(m_documents.versions());
    m_recoveryThread.waitForDone();
}

void Workspace::setOptions(const ProjectOptions& options)
{
    m_options = options;
    restart(options);
}

void Workspace::reload()
{
    ProjectOptions afresh = m_options;
    afresh.asksAppAgain = true;
    restart(afresh);
}

void Workspace::useEvaluator(std::unique_ptr<Evaluator> evaluator)
{
    m_evaluator = std::move(evaluator);
    connect(m_evaluator.get(), &Evaluator::evaluated, this, &Workspace::adopt);
}

void Workspace::restart(const ProjectOptions& options)
{
    m_evaluator->restart(sandboxed(options));
    evaluate(Project::Rescan::Yes);
    m_nextEvaluator.reset();
    if (options.appCommand.isEmpty()) {
        emit evaluatorSettled();
        return;
    }
    // Rails may take long to boot, and meanwhile the sandbox follows the edits.
    m_nextEvaluator = std::make_unique<Evaluator>(m_root);
    m_nextEvaluator->restart(options);
    m_nextEvaluator->request(m_documents.unsaved(), Project::Rescan::Yes, Project::Purpose::Preview);
    connect(m_nextEvaluator.get(), &Evaluator::evaluated, this, &Workspace::takeNextEvaluator,
            Qt::SingleShotConnection);
}

void Workspace::takeNextEvaluator()
{
    // The present one still owes its verdict.
    if (m_isTrying)
        return whenCurrent(m_nextEvaluator.get(), [this] { takeNextEvaluator(); });
    useEvaluator(std::move(m_nextEvaluator));
    evaluate(Project::Rescan::Yes);
    emit evaluatorSettled();
}

void Workspace::validate(QObject* context, const std::function<void()>& then)
{
    whenFinal(context, [this, context, then] {
        m_purpose = Project::Purpose::Validate;
        evaluate(Project::Rescan::No);
        whenCurrent(context, then);
    });
}

void Workspace::markOutdated()
{
    m_evaluator->outdate();
    if (m_isCurrent) {
        m_isCurrent = false;
        emit busyChanged(true);
    }
}

void Workspace::evaluate(Project::Rescan rescan)
{
    m_typingPause.stop();
    markOutdated();
    m_sinceRequest.start();
    m_evaluator->request(m_documents.unsaved(), rescan, m_purpose);
}

void Workspace::adopt(const SnapshotPtr& snapshot, bool hasRescanned)
{
    SnapshotPtr previous = std::exchange(m_snapshot, snapshot);
    m_isCurrent = true;
    m_purpose = Project::Purpose::Preview;
    emit busyChanged(false);
    if (hasRescanned) {
        m_watcher.watch(snapshot->inputs + m_documents.paths());
        m_documents.reconcile(snapshot->onDisk);
    } else {
        // An evaluation cannot be stopped, so where it is slow, the next key should get the chance to come first.
        const std::chrono::milliseconds took(m_sinceRequest.elapsed());
        m_typingPause.setInterval(std::clamp(took / 4, shortestTypingPause, longestTypingPause));
    }
    emit snapshotChanged();
    m_headChanges.follow(snapshot);
    releaseInBackground(std::move(previous));
    if (!m_hasRecovered) {
        m_hasRecovered = true;
        recover();
    }
    runWaiting();
    // A recording only gives the first look. From here on a sandbox must be at hand for each edit.
    if (snapshot->isReplayed)
        m_evaluator->restart(sandboxed(m_options));
    if ((!snapshot->tests || snapshot->isReplayed) && m_isCurrent)
        evaluate(Project::Rescan::Yes);
}

void Workspace::whenCurrent(QObject* context, std::function<void()> call)
{
    m_waiting.append({context, std::move(call)});
    runWaiting();
}

void Workspace::whenFinal(QObject* context, std::function<void()> call)
{
    whenCurrent(context, [this, context, call = std::move(call)] {
        if (isAwaitingOwnRails()) {
            connect(
                this, &Workspace::evaluatorSettled, context, [this, context, call] { whenFinal(context, call); },
                Qt::SingleShotConnection);
            return;
        }
        if (!m_snapshot->hasStandIns)
            return call();
        m_purpose = Project::Purpose::Load;
        evaluate(Project::Rescan::No);
        whenFinal(context, call);
    });
}

void Workspace::runWaiting()
{
    while (isCurrent() && !m_waiting.isEmpty()) {
        if (const auto [context, call] = m_waiting.takeFirst(); context)
            call();
    }
    if (m_typingPause.isActive() && !m_waiting.isEmpty())
        evaluate(Project::Rescan::No);
}

void Workspace::edit(const QString& title, EditMaker make, std::function<void()> then)
{
    enqueue({title, std::move(make), std::move(then), Documents::Kind::Command});
}

void Workspace::write(const QString& title, EditMaker make, std::function<void()> then)
{
    enqueue({title, std::move(make), std::move(then), Documents::Kind::Written});
}

void Workspace::enqueue(Edit edit)
{
    edit.cancellationsBefore = m_cancellations;
    setPendingEdits(m_pendingEdits + 1);
    whenCurrent(this, [this, edit] { tryOut(edit); });
}

void Workspace::setPendingEdits(int count)
{
    m_pendingEdits = count;
    emit pendingEditsChanged();
}

void Workspace::cancelPendingEdits()
{
    if (!hasPendingEdits())
        return;
    ++m_cancellations;
    setPendingEdits(0);
    announce(Tr::tr("The edit was cancelled, and nothing was changed."));
}

void Workspace::tryOut(const Edit& edit)
{
    if (edit.cancellationsBefore != m_cancellations)
        return;
    const auto changes = edit.make(*m_snapshot);
    if (!changes) {
        setPendingEdits(m_pendingEdits - 1);
        return fail(changes.error());
    }
    m_isTrying = true;
    m_evaluator->tryOut(*changes, m_snapshot, m_documents.unsaved(), [this, edit, changes](const Result<>& verdict) {
        if (edit.cancellationsBefore == m_cancellations)
            concludeTrial(edit, *changes, verdict);
        else
            m_isTrying = false;
        emit pendingEditsChanged();
        runWaiting();
    });
}

void Workspace::concludeTrial(const Edit& edit, const ChangeSet& changes, const Result<>& verdict)
{
    --m_pendingEdits;
    Result<> applied = verdict;
    if (verdict)
        applied = apply(edit, changes);
    m_isTrying = false;
    // The wait also ends the pause for typing.
    if (applied)
        m_waiting.prepend({this, [this, edit, intent = changes.intent] { finishEdit(edit, intent); }});
    else
        fail(applied.error());
}

Result<> Workspace::apply(const Edit& edit, const ChangeSet& changes)
{
    if (edit.kind != Documents::Kind::Written)
        return m_documents.apply(edit.title, changes, edit.kind);
    const QStringList paths = pathsToSaveWith(changes.files().keys());
    FIXTURA_TRY(requireConsentFor(changes.files().keys() + modifiedAmong(paths)));
    FIXTURA_TRY(m_documents.apply(edit.title, changes, edit.kind));
    return saveOnly(paths);
}

void Workspace::finishEdit(const Edit& edit, const Intent& intent)
{
    if (!intent.placeholders.isEmpty() || !intent.newLabels.isEmpty()) {
        m_placeholders.follow(*m_snapshot, intent);
        emit placeholdersChanged();
    }
    if (edit.then)
        edit.then();
}

Findings Workspace::findings() const
{
    return withoutRepeats(m_snapshot->allFindings) + m_placeholders.findings(*m_snapshot);
}

void Workspace::acceptPlaceholders(const Findings& findings)
{
    for (const Finding& finding : findings) {
        if (finding.fixes.value(0).kind == Fix::Kind::Accept)
            m_placeholders.accept(*m_snapshot, finding);
    }
    emit placeholdersChanged();
}

void Workspace::afterPendingEdits(QObject* context, const std::function<void()>& call)
{
    if (m_pendingEdits > 0)
        whenCurrent(context, call);
    else
        call();
}

void Workspace::finishPendingEdits() const
{
    while (m_pendingEdits > 0)
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
}

bool Workspace::save()
{
    const auto saved = saveOnly(m_documents.paths());
    if (!saved)
        emit failed(
            {saved.error().message + u' ' + Tr::tr("Your edits are kept."), saved.error().file, saved.error().line});
    return bool(saved);
}

/// Unsaved edits to one of them may be half of a step that spans other files.
QStringList Workspace::pathsToSaveWith(const QStringList& paths) const
{
    const bool hasEdits =
        std::ranges::any_of(paths, [this](const QString& path) { return m_documents.isModified(path); });
    if (hasEdits)
        return paths + m_documents.paths();
    return paths;
}

Result<> Workspace::requireConsentFor(QStringList paths)
{
    // Such a file is one that the user has picked by that path.
    paths.removeIf(
        [this](const QString& path) { return QDir::isAbsolutePath(path) && !path.startsWith(m_root + u'/'); });
    QStringList outside = outsideRepository(m_root, paths);
    outside.removeDuplicates();
    outside.removeIf([this](const QString& path) { return m_allowedOutside.contains(path); });
    if (outside.isEmpty())
        return {};
    const auto stampOf = [this](const QString& path) { return stampOfFile(QDir(m_root).filePath(path)); };
    QHash<QString, FileStamp> before;
    for (const QString& path : std::as_const(paths))
        before.insert(path, stampOf(path));
    if (!m_askAboutOutside || !m_askAboutOutside(outside))
        return Error{Tr::tr("%1 lies outside the project's repository.").arg(outside.first()) + u' ' +
                     Tr::tr("Nothing was changed.")};
    m_allowedOutside += outside;
    // What is to be written was worked out before the question.
    for (const QString& path : std::as_const(paths)) {
        if (stampOf(path) != before.value(path))
            return changedMeanwhile(path);
    }
    return {};
}

QStringList Workspace::modifiedAmong(QStringList paths) const
{
    paths.removeIf([this](const QString& path) { return !m_documents.isModified(path); });
    return paths;
}

Result<> Workspace::saveOnly(const QStringList& paths)
{
    FIXTURA_TRY(requireConsentFor(modifiedAmong(paths)));
    auto saved = m_documents.save(paths);
    writeRecovery(m_documents.versions());
    evaluate(Project::Rescan::Yes);
    return saved;
}

QStringList Workspace::stepHistory(int direction)
{
    EditHistory& history = m_documents.history();
    const int index = history.stack()->index();
    const int step = std::min(index, index + direction);
    QStringList paths = history.pathsOfStep(step);
    QStringList toSave;
    if (history.isWrittenStep(step))
        toSave = pathsToSaveWith(paths);
    if (const auto allowed = requireConsentFor(modifiedAmong(toSave)); !allowed) {
        emit failed(allowed.error());
        return {};
    }
    history.stack()->setIndex(index + direction);
    if (toSave.isEmpty())
        return paths;
    if (const auto saved = saveOnly(toSave); !saved)
        emit failed(saved.error());
    return paths;
}

void Workspace::abandonEdits()
{
    writeRecovery({});
}

void Workspace::writeRecovery(const QList<std::pair<SourcePtr, SourcePtr>>& versions)
{
    m_recoveryPause.stop();
    // Until the earlier work has been taken in, writing would replace it.
    if (!m_hasRecovered)
        return;
    m_recoveryThread.start([this, versions] {
        if (const auto written = m_recovery.write(versions); !written)
            QMetaObject::invokeMethod(this, [this, written] {
                emit failed({Tr::tr("Unsaved work would not survive a crash. %1").arg(written.error().toString())});
            });
    });
}

void Workspace::recover()
{
    const auto& texts = m_recovery.leftBehind();
    if (!texts) {
        emit failed(texts.error());
        return;
    }
    const auto count = m_documents.recover(*texts, m_snapshot->onDisk);
    if (!count) {
        // The recovery file stays as it is, for when the files can be read again.
        m_hasRecovered = false;
        emit failed(count.error());
    } else if (*count == 0) {
        writeRecovery(m_documents.versions());
    } else {
        emit announced(
            Tr::tr("Unsaved work in %n file(s) was recovered. Undo goes back to what is on disk.", nullptr, *count));
    }
}

} // namespace fixtura::ui
