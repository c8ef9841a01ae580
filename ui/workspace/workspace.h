#pragma once

#include "core/ide/input_watcher.h"
#include "core/ide/recovery.h"
#include "ui/workspace/documents.h"
#include "ui/workspace/evaluator.h"
#include "ui/workspace/head_changes.h"
#include "ui/workspace/location.h"
#include "ui/workspace/placeholders.h"

#include <QElapsedTimer>
#include <QPointer>
#include <QThreadPool>
#include <QTimer>

namespace fixtura::ui
{

/// One open project: its texts, and a snapshot that follows them and the disk. Views talk to each other through it.
class Workspace : public QObject
{
    Q_OBJECT

public:
    using EditMaker = std::function<Result<ChangeSet>(const Snapshot&)>;

    explicit Workspace(const QString& root, QObject* parent = nullptr);
    ~Workspace() override;
    Q_DISABLE_COPY_MOVE(Workspace)

    [[nodiscard]] const QString& root() const { return m_root; }
    [[nodiscard]] Documents& documents() { return m_documents; }
    [[nodiscard]] const Placeholders& placeholders() const { return m_placeholders; }
    [[nodiscard]] const HeadChanges& headChanges() const { return m_headChanges; }
    /// Never null, but empty until the first evaluation is in.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return m_snapshot; }
    /// The snapshot is that of the present texts.
    [[nodiscard]] bool isCurrent() const { return m_isCurrent && !m_isTrying; }

    /// Calls at once if the snapshot is current, and else when it is, in the order of the calls.
    void whenCurrent(QObject* context, std::function<void()> call);
    /// The same for rows that are to be stored or exported, and so must hold no stand-in, and wait for the app's own
    /// Rails.
    void whenFinal(QObject* context, std::function<void()> call);
    /// Tries the changes out, applies them as one step of the history, and calls `then` once the snapshot shows them.
    void edit(const QString& title, EditMaker make, std::function<void()> then = {});
    /// The same for changes that are saved at once, as is their undoing.
    void write(const QString& title, EditMaker make, std::function<void()> then = {});

    /// The snapshot's findings without repeats, and one for each placeholder.
    [[nodiscard]] Findings findings() const;
    /// Takes those that are about placeholders, and passes over the others.
    void acceptPlaceholders(const Findings& findings);

    /// Like whenCurrent(), but waits only if edits are waiting.
    void afterPendingEdits(QObject* context, const std::function<void()>& call);
    [[nodiscard]] bool hasPendingEdits() const { return m_pendingEdits > 0; }
    /// None of the edits that are waiting, or being tried out, is applied.
    void cancelPendingEdits();
    /// Returns once no edit is waiting. For the moment before the window closes.
    void finishPendingEdits() const;

    /// Before a file outside the project's repository is first written, this is given its real path, and must agree.
    void setOutsideQuestion(std::function<bool(const QStringList&)> ask) { m_askAboutOutside = std::move(ask); }
    bool save();
    /// Undoes with -1, and redoes with 1. Gives the files that it has changed.
    QStringList stepHistory(int direction);
    /// The user has given up the unsaved edits, so they are not to be recovered.
    void abandonEdits();
    /// Looks at the disk now, without waiting for the watcher.
    void rescan() { evaluate(Project::Rescan::Yes); }
    /// Reads everything anew, with the clock set forward and without what the app's own Rails has told before.
    void reload();
    /// The snapshot is the sandbox's until the app's own Rails has answered.
    [[nodiscard]] bool isAwaitingOwnRails() const { return m_nextEvaluator != nullptr; }
    /// Has the app's own Rails validate the records, and calls `then` once the snapshot has the findings.
    void validate(QObject* context, const std::function<void()>& then);
    [[nodiscard]] const ProjectOptions& options() const { return m_options; }
    void setOptions(const ProjectOptions& options);

    /// These reach whoever shows messages, and whoever shows places.
    void fail(const Error& error) { emit failed(error); }
    void announce(const QString& message) { emit announced(message); }
    void navigateTo(const Location& location) { emit navigationRequested(location); }
    void offerOwnRails() { emit ownRailsWanted(); }
    void offerEncodings(const QString& path) { emit encodingWanted(path); }

signals:
    void snapshotChanged();
    void placeholdersChanged();
    void ownRailsWanted();
    void encodingWanted(const QString& path);
    void evaluatorSettled();
    void busyChanged(bool isBusy);
    void pendingEditsChanged();
    void failed(const fixtura::Error& error);
    void announced(const QString& message);
    void navigationRequested(const fixtura::ui::Location& location);

private:
    struct Edit {
        QString title;
        EditMaker make;
        std::function<void()> then;
        Documents::Kind kind = Documents::Kind::Command;
        /// It is cancelled once there have been more cancellations than this.
        int cancellationsBefore = 0;
    };

    void enqueue(Edit edit);
    void setPendingEdits(int count);
    void tryOut(const Edit& edit);
    void concludeTrial(const Edit& edit, const ChangeSet& changes, const Result<>& verdict);
    Result<> apply(const Edit& edit, const ChangeSet& changes);
    void finishEdit(const Edit& edit, const Intent& intent);
    void takeNextEvaluator();
    void evaluate(Project::Rescan rescan);
    void restart(const ProjectOptions& options);
    void useEvaluator(std::unique_ptr<Evaluator> evaluator);
    [[nodiscard]] QStringList pathsToSaveWith(const QStringList& paths) const;
    [[nodiscard]] QStringList modifiedAmong(QStringList paths) const;
    Result<> requireConsentFor(QStringList paths);
    Result<> saveOnly(const QStringList& paths);
    void markOutdated();
    void adopt(const SnapshotPtr& snapshot, bool hasRescanned);
    void runWaiting();
    void recover();
    void writeRecovery(const QList<std::pair<SourcePtr, SourcePtr>>& versions);

    QString m_root;
    ProjectOptions m_options;
    Documents m_documents;
    Placeholders m_placeholders;
    HeadChanges m_headChanges;
    std::unique_ptr<Evaluator> m_evaluator;
    /// Replaces the present evaluator as soon as it delivers its first snapshot.
    std::unique_ptr<Evaluator> m_nextEvaluator;
    SnapshotPtr m_snapshot;
    bool m_isCurrent = false;
    Project::Purpose m_purpose = Project::Purpose::FirstLook;
    bool m_hasRecovered = false;
    int m_pendingEdits = 0;
    int m_cancellations = 0;
    /// While an edit is being tried out, nothing else that waits for the snapshot may run.
    bool m_isTrying = false;
    QList<std::pair<QPointer<QObject>, std::function<void()>>> m_waiting;
    InputWatcher m_watcher;
    std::function<bool(const QStringList&)> m_askAboutOutside;
    QStringList m_allowedOutside;
    QElapsedTimer m_sinceRequest;
    QTimer m_typingPause;
    QTimer m_recoveryPause;
    Recovery m_recovery;
    /// One thread, so that the recovery file is written in order.
    QThreadPool m_recoveryThread;
};

} // namespace fixtura::ui
