#include "ui/loading/load_controller.h"

#include "core/load/load_backups.h"
#include "core/load/loading.h"
#include "core/plan/policy.h"
#include "core/project/selection.h"
#include "core/target/catalogs.h"
#include "core/target/keys.h"
#include "ui/loading/dump_dialog.h"
#include "ui/loading/plan_dialog.h"
#include "ui/models/sets_model.h"
#include "ui/support/background.h"
#include "ui/workspace/workspace.h"

namespace fixtura::ui
{

LoadController::LoadController(Workspace& workspace, SetsModel& sets, TargetBox& targets, QWidget* window)
    : QObject(window), m_workspace(workspace), m_sets(sets), m_targets(targets), m_window(window)
{
}

LoadController::~LoadController()
{
    cancel();
    m_writing.waitForFinished();
}

bool LoadController::start()
{
    if (m_isBusy)
        return false;
    m_isBusy = true;
    *m_isCancelled = false;
    m_usesPlaceholders = false;
    emit busyChanged(true);
    return true;
}

void LoadController::stop()
{
    if (!m_isBusy)
        return;
    m_isBusy = false;
    emit busyChanged(false);
}

void LoadController::fail(const Error& error)
{
    stop();
    m_workspace.fail(error);
}

void LoadController::withDatabases(const std::function<void(const QList<ConnectionSpec>&)>& call)
{
    if (!m_targets.isReady()) {
        connect(
            &m_targets, &TargetBox::ready, this, [this, call] { withDatabases(call); }, Qt::SingleShotConnection);
        return;
    }
    inBackground(
        this, [target = m_targets.target()] { return target.resolve(); },
        [this, call](const Result<QList<ConnectionSpec>>& databases) {
            if (databases)
                call(*databases);
            else
                fail(databases.error());
        });
}

void LoadController::load(Review review)
{
    if (!start())
        return;
    m_selection.clear();
    findDatabases(review);
}

void LoadController::loadSelection(const QStringList& items)
{
    if (!start())
        return;
    m_selection = items;
    findDatabases(Review::IfNeeded);
}

void LoadController::findDatabases(Review review)
{
    withDatabases([this, review](const QList<ConnectionSpec>& databases) {
        m_workspace.whenCurrent(this, [this, databases, review] { readCatalogs(databases, review); });
    });
}

void LoadController::readCatalogs(const QList<ConnectionSpec>& databases, Review review)
{
    inBackground(
        this,
        [app = m_workspace.snapshot()->app, options = m_workspace.options(), databases] {
            return withCatalogs(*app, options, databases);
        },
        [this, databases, review](const Result<std::optional<ProjectOptions>>& options) {
            if (!options && m_workspace.snapshot()->app->schemaFiles().isEmpty())
                return fail({Tr::tr("The project has no schema file, so it needs a database that has its tables. %1")
                                 .arg(options.error().toString())});
            if (!options)
                return fail(options.error());
            const ProjectOptions wanted =
                withEnvironmentOf(databases.first(), options->value_or(m_workspace.options()));
            const bool isOtherEnvironment = wanted.loadedEnvironment != m_workspace.options().loadedEnvironment;
            if (options->has_value() || (isOtherEnvironment && dependsOnEnvironment(*m_workspace.snapshot())))
                m_workspace.setOptions(wanted);
            prepare(databases, review);
        });
}

void LoadController::prepare(const QList<ConnectionSpec>& databases, Review review)
{
    m_workspace.whenFinal(this, [this, databases, review] {
        const Snapshot& snapshot = *m_workspace.snapshot();
        // A missing SQLite file is safe to create, but an existing one is left to its migrations.
        const bool creates = databases.first().isMissingFile() || m_targets.target().isScratch();
        QStringList items = m_selection;
        Needed needed = Needed::Included;
        if (items.isEmpty()) {
            items = m_sets.ticked();
            needed = Needed::LeftOut;
        }
        if (items.isEmpty())
            return refuse({Tr::tr("No set is ticked.")});
        const auto selection = Selection::of(snapshot, items, needed);
        if (!selection)
            return refuse(selection.error());
        LoadRequest request{.sets = selection->sets,
                            .databases = databases,
                            .create = creates ? CreateMissing::Yes : CreateMissing::No,
                            .usesPlaceholders = m_usesPlaceholders,
                            .options = {.appends = m_appends}};
        const WaysAround around = waysAroundErrors(snapshot, request);
        request.isPartial = around.partial;
        inBackground(
            this, [kept = m_workspace.snapshot(), request] { return prepareLoad(*kept, request); },
            [this, request, review, offersPlaceholders = around.placeholders](const Result<PreparedLoad>& prepared) {
                if (!prepared && offersPlaceholders)
                    return prepareWithPlaceholders(request.databases);
                if (!prepared)
                    return refuse(prepared.error());
                plan({.jobs = prepared->jobs,
                      .databases = request.databases,
                      .options = request.options,
                      .review = request.isPartial ? Review::Always : review,
                      .leftOut = prepared->leftOut,
                      .placeholders = prepared->placeholders,
                      .offersPlaceholders = offersPlaceholders});
            });
    });
}

void LoadController::prepareWithPlaceholders(const QList<ConnectionSpec>& databases)
{
    m_usesPlaceholders = true;
    prepare(databases, Review::Always);
}

void LoadController::refuse(const Error& cause)
{
    fail({Tr::tr("Nothing was loaded. %1").arg(cause.message), cause.file, cause.line});
}

void LoadController::restore(int loadsBack)
{
    if (!start())
        return;
    withDatabases([this, loadsBack](const QList<ConnectionSpec>& databases) {
        inBackground(
            this, [databases, loadsBack] { return restoreJobs(databases, loadsBack); },
            [this](const Result<QList<LoadJob>>& jobs) {
                if (jobs)
                    plan({.jobs = *jobs, .review = Review::Always, .isRestore = true});
                else
                    fail(jobs.error());
            });
    });
}

void LoadController::plan(const Request& request)
{
    inBackground(
        this, [request] { return makePlans(request.jobs, request.options); },
        [this, request](const Result<QList<Plan>>& plans) {
            if (!plans)
                fail(plans.error());
            else if (*m_isCancelled)
                fail({Tr::tr("The load was cancelled.")});
            else
                decide(request, *plans);
        });
}

void LoadController::decide(const Request& request, const QList<Plan>& plans)
{
    const auto needsIt = [&](const Plan& plan) { return needsReview(plan, request.options, Caution::BeforeLoss); };
    if (request.review == Review::IfNeeded && std::ranges::none_of(plans, needsIt))
        return write(request);

    QStringList needed;
    if (!request.isRestore && m_selection.isEmpty())
        needed = m_workspace.snapshot()->setsNeededBy(m_sets.ticked());
    auto* dialog = new PlanDialog(plans, needed, request.isRestore ? Tr::tr("Re&store") : Tr::tr("&Load"), m_window);
    if (!request.leftOut.isEmpty())
        dialog->showLeftOut(request.leftOut);
    if (!request.placeholders.isEmpty())
        dialog->showPlaceholders(request.placeholders);
    if (request.offersPlaceholders)
        dialog->offerPlaceholders();
    connect(dialog, &PlanDialog::placeholdersWanted, this, [this, databases = request.databases] {
        if (start())
            prepareWithPlaceholders(databases);
    });
    const auto losesHandMadeRows = [](const Plan& plan) { return plan.handMadeRows() > 0; };
    if (!request.isRestore && std::ranges::any_of(plans, losesHandMadeRows))
        dialog->offerKeeping();
    connect(dialog, &PlanDialog::keepingWanted, this,
            [this, databases = request.databases, plans] { keepAsFixtures(databases, plans); });
    connect(dialog, &QDialog::rejected, this, &LoadController::stop);
    connect(dialog, &PlanDialog::neededSetsWanted, this, [this, needed] {
        m_sets.setTicked(needed, true);
        load(Review::Always);
    });
    const bool losesRows = !request.isRestore && std::ranges::any_of(plans, &Plan::endangersOtherRows);
    connect(dialog, &QDialog::accepted, this, [this, dialog, request, losesRows] {
        emit waitingChanged(false);
        write({.jobs = request.jobs, .options = dialog->options(), .leftOut = request.leftOut, .losesRows = losesRows});
    });
    emit waitingChanged(true);
    dialog->open();
}

void LoadController::keepAsFixtures(const QList<ConnectionSpec>& databases, const QList<Plan>& plans)
{
    auto* dialog = new DumpDialog(m_workspace, databases, keepingLostRows(plans, *m_workspace.snapshot()), m_window);
    connect(dialog, &QDialog::accepted, this, [this] {
        if (start())
            findDatabases(Review::Always);
    });
    dialog->open();
}

void LoadController::write(const Request& request)
{
    const Progress progress{[this](qint64 done, qint64 rows) { emit progressed(done, rows); },
                            [isCancelled = m_isCancelled] { return isCancelled->load(); },
                            [this](qint64 rows) { emit backedUp(rows); }};
    m_writing = QtConcurrent::run([root = m_workspace.root(), request, progress] {
        return loadFixtures(root, request.jobs, request.options, progress);
    });
    auto* watcher = new QFutureWatcher<Result<LoadReport>>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, request] {
        watcher->deleteLater();
        const Result<LoadReport> report = watcher->result();
        if (!report)
            return fail(report.error());
        stop();
        QStringList warnings = report->warnings;
        QStringList leftOut;
        for (const LeftOut& one : request.leftOut)
            leftOut.append(one.name());
        if (!leftOut.isEmpty())
            warnings.prepend(Tr::tr("Left out: %1.").arg(abridged(leftOut.join(u", "_s), 200)));
        NextStep next = NextStep::Browse;
        if (request.options.isDryRun) {
            next = NextStep::None;
        } else if (request.losesRows) {
            next = NextStep::Undo;
        }
        emit finished(describeLoad(*report, request.jobs, request.options), warnings, next);
    });
    watcher->setFuture(m_writing);
}

} // namespace fixtura::ui
