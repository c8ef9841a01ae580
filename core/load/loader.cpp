#include "core/load/loader.h"

#include "core/load/load.h"
#include "core/load/load_backups.h"
#include "core/load/restore.h"
#include "core/plan/policy.h"
#include "core/source/files.h"

#include <QDir>
#include <QLocale>
#include <QScopeGuard>

#include <algorithm>

namespace fixtura
{
namespace
{

using Transactions = std::vector<std::unique_ptr<Transaction>>;

qint64 countRows(const QList<Batch>& batches)
{
    qint64 rows = 0;
    for (const Batch& batch : batches)
        rows += batch.rowCount();
    return rows;
}

Result<std::unique_ptr<Connection>> openOrCreate(const LoadJob& job, QStringList& createdFiles)
{
    const QFileInfo info(job.spec.database);
    if (job.createFrom && !info.exists()) {
        QDir().mkpath(info.absolutePath());
        if (QFile file(job.spec.database); !file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
            return writeFailure(job.spec.database, file.errorString());
        createdFiles.append(job.spec.database);
    }
    auto connection = Connection::open(job.spec);
    FIXTURA_TRY(connection);
    if (!job.isRestore())
        FIXTURA_TRY((*connection)->execute((*connection)->dialect().settingsForWriting(countRows(job.batches))));
    return connection;
}

/// Tells a Progress of the rows of all the transactions.
class ProgressCounter
{
public:
    ProgressCounter(const Progress& progress, qint64 rows) : m_progress(progress), m_rows(rows) {}

    RowProgress rowProgress()
    {
        return {[this](qsizetype count) { return addBackedUp(count); },
                [this](qsizetype count) { return addWritten(count); }};
    }

private:
    Result<> addBackedUp(qsizetype count)
    {
        constexpr qint64 step = 10'000;
        m_backedUp += count;
        if (m_backedUp % step != 0)
            return {};
        if (m_progress.reportBackedUp)
            m_progress.reportBackedUp(m_backedUp);
        return requireNotCancelled();
    }

    Result<> addWritten(qsizetype count)
    {
        m_written += count;
        if (m_progress.report)
            m_progress.report(m_written, m_rows);
        return requireNotCancelled();
    }

    Result<> requireNotCancelled() const
    {
        if (m_progress.isCancelled && m_progress.isCancelled())
            return Error{Tr::tr("The load was cancelled.")};
        return {};
    }

    const Progress& m_progress;
    qint64 m_rows;
    qint64 m_backedUp = 0;
    qint64 m_written = 0;
};

Result<LoadReport> conclude(LoadReport report, const Transactions& transactions, const LoadOptions& options)
{
    QStringList differing;
    for (const auto& transaction : transactions) {
        report.tables += transaction->tableCount();
        report.warnings += transaction->warnings();
        differing += transaction->differingTables();
    }
    report.warnings.removeDuplicates();
    if (differing.isEmpty())
        return report;
    QString outcome = Tr::tr("All else has been restored.");
    if (options.isDryRun)
        outcome = Tr::tr("Nothing was changed.");
    return Error{Tr::tr("The rows of %1 differ from the backup. A trigger or a changed column may be the cause.")
                     .arg(differing.join(u", "_s)) +
                 u' ' + outcome};
}

Result<> commitAll(const Transactions& transactions)
{
    // Other loads of these tables still wait for their locks, so this time puts the backups in the order of commits.
    const QDateTime time = QDateTime::currentDateTimeUtc();
    for (const auto& transaction : transactions)
        FIXTURA_TRY(transaction->commit(time));
    return {};
}

/// After a failure, `leftChanged` has the backups of the databases that could not be rolled back.
Result<LoadReport> writeJobs(const QList<LoadJob>& jobs, const LoadOptions& options, const Progress& progress,
                             const std::function<Result<>()>& beforeCommit, LoadBackups& leftChanged)
{
    LoadReport report;
    for (const LoadJob& job : jobs)
        report.rows += countRows(job.batches);
    ProgressCounter counter(progress, report.rows);

    QStringList createdFiles;
    const auto removeCreated = qScopeGuard([&] {
        for (const QString& path : std::as_const(createdFiles))
            QFile::remove(path);
    });
    std::vector<std::unique_ptr<Connection>> connections;
    Transactions transactions;
    auto noteChanged = qScopeGuard([&] {
        auto job = jobs.cbegin();
        for (const auto& transaction : transactions) {
            const ConnectionSpec& spec = (job++)->spec;
            if (transaction->mayHaveChanged() && transaction->backup()) {
                leftChanged.parts.append({spec, transaction->backup()->summary()});
                createdFiles.removeAll(spec.database);
            }
        }
    });
    const QDateTime now = QDateTime::currentDateTimeUtc();
    for (const LoadJob& job : jobs) {
        auto connection = openOrCreate(job, createdFiles);
        FIXTURA_TRY(connection);
        connections.push_back(std::move(*connection));
        if (job.isRestore())
            transactions.push_back(
                std::make_unique<Restore>(*connections.back(), job, options, now, counter.rowProgress()));
        else
            transactions.push_back(
                std::make_unique<Load>(*connections.back(), job, options, now, counter.rowProgress()));
        FIXTURA_TRY(transactions.back()->write());
    }
    if (options.isDryRun) {
        for (const auto& transaction : transactions)
            transaction->rollBack();
        return conclude(report, transactions, options);
    }
    if (beforeCommit)
        FIXTURA_TRY(beforeCommit());
    FIXTURA_TRY(commitAll(transactions));
    createdFiles.clear();
    noteChanged.dismiss();
    return conclude(report, transactions, options);
}

/// Like any restore it backs up what it replaces, which may hold rows that the app has written meanwhile.
Result<> restoreAfterFailure(const LoadBackups& failed, const LoadOptions& options)
{
    const auto jobs = restoreJobs(failed);
    FIXTURA_TRY(jobs);
    LoadBackups leftChanged;
    const auto restored = writeJobs(*jobs, {.allowedProduction = options.allowedProduction}, {}, {}, leftChanged);
    // "Undo Last Load" must lead to the rows from before the failure, and not to its half-done state.
    const QDateTime newest = QDateTime::currentDateTimeUtc().addMSecs(1);
    for (const auto& [spec, backup] : failed.parts)
        FIXTURA_TRY(BackupStore::publish(backup.path, newest));
    FIXTURA_TRY(restored);
    return {};
}

} // namespace

QString describeBackup(qint64 rowsBackedUp)
{
    return Tr::tr("Rows backed up: %1").arg(QLocale().toString(rowsBackedUp));
}

Result<LoadReport> load(const QList<LoadJob>& jobs, const LoadOptions& options, const Progress& progress,
                        const std::function<Result<>()>& beforeCommit)
{
    FIXTURA_TRY(refuseProduction(jobs, options));
    LoadBackups leftChanged;
    auto report = writeJobs(jobs, options, progress, beforeCommit, leftChanged);
    if (report || leftChanged.parts.isEmpty())
        return report;
    Error error = report.error();
    if (restoreAfterFailure(leftChanged, options))
        error.message += u' ' + Tr::tr("Some tables had changed already, and have been restored.");
    else
        error.message +=
            u' ' + Tr::tr("Some tables may have changed anyway. Restore the database to bring their rows back.");
    return error;
}

Result<LoadReport> load(Connection& connection, const LoadJob& job, const LoadOptions& options)
{
    Load transaction(connection, job, options, QDateTime::currentDateTimeUtc());
    FIXTURA_TRY(transaction.write());
    if (!options.isDryRun)
        FIXTURA_TRY(transaction.commit(QDateTime::currentDateTimeUtc()));
    return LoadReport{countRows(job.batches), transaction.tableCount(), transaction.warnings()};
}

} // namespace fixtura
