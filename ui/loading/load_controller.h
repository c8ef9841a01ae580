#pragma once

#include "core/load/prepare_load.h"
#include "core/plan/plan.h"
#include "ui/loading/target_box.h"

#include <QFuture>

namespace fixtura::ui
{

class SetsModel;
class Workspace;

/// Takes a load or a restore from the click to the result: find the databases, plan, ask if need be, and write.
/// All that touches a database happens off the GUI thread.
class LoadController : public QObject
{
    Q_OBJECT

public:
    enum class Review { IfNeeded, Always };
    /// What to offer with the result.
    enum class NextStep { None, Browse, Undo };

    LoadController(Workspace& workspace, SetsModel& sets, TargetBox& targets, QWidget* window);
    /// Cancels a load that is under way, and waits until it has rolled back.
    ~LoadController() override;
    Q_DISABLE_COPY_MOVE(LoadController)

    /// Where some records have errors, it shows the plan for the others.
    void load(Review review);
    /// The same for the items of a Selection and all that they need, in place of the ticked sets.
    void loadSelection(const QStringList& items);
    void restore(int loadsBack);
    void cancel() { *m_isCancelled = true; }
    void setAppends(bool appends) { m_appends = appends; }
    [[nodiscard]] bool isBusy() const { return m_isBusy; }

    /// Calls back with the chosen target's databases, or reports why there are none.
    void withDatabases(const std::function<void(const QList<ConnectionSpec>&)>& call);

signals:
    void busyChanged(bool isBusy);
    /// It is still busy, but the next step is the user's.
    void waitingChanged(bool isWaiting);
    void backedUp(qint64 rows);
    void progressed(qint64 rowsDone, qint64 rows);
    void finished(const QString& summary, const QStringList& warnings, fixtura::ui::LoadController::NextStep next);

private:
    struct Request {
        QList<LoadJob> jobs;
        QList<ConnectionSpec> databases;
        LoadOptions options;
        Review review = Review::IfNeeded;
        bool isRestore = false;
        QList<LeftOut> leftOut;
        QList<Placeholder> placeholders;
        bool offersPlaceholders = false;
        bool losesRows = false;
    };

    bool start();
    void findDatabases(Review review);
    void readCatalogs(const QList<ConnectionSpec>& databases, Review review);
    void stop();
    void fail(const Error& error);
    void prepare(const QList<ConnectionSpec>& databases, Review review);
    void prepareWithPlaceholders(const QList<ConnectionSpec>& databases);
    void refuse(const Error& cause);
    void plan(const Request& request);
    void decide(const Request& request, const QList<Plan>& plans);
    void keepAsFixtures(const QList<ConnectionSpec>& databases, const QList<Plan>& plans);
    void write(const Request& request);

    Workspace& m_workspace;
    SetsModel& m_sets;
    TargetBox& m_targets;
    QWidget* m_window;
    /// Empty while the ticked sets are being loaded.
    QStringList m_selection;
    /// Chosen in the plan, for this load only.
    bool m_usesPlaceholders = false;
    bool m_appends = false;
    bool m_isBusy = false;
    std::shared_ptr<std::atomic<bool>> m_isCancelled = std::make_shared<std::atomic<bool>>(false);
    QFuture<Result<LoadReport>> m_writing;
};

} // namespace fixtura::ui
