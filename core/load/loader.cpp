#include "core/load/loader.h"

#include "core/load/policy.h"
#include "core/load/transaction.h"

#include <QDir>
#include <QLocale>
#include <QScopeGuard>

#include <algorithm>
#include <list>

namespace fixtura
{
namespace
{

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
            return Error{Tr::tr("The file cannot be written: %1.").arg(file.errorString()), job.spec.database};
        createdFiles.append(job.spec.database);
    }
    auto connection = Connection::open(job.spec);
    FIXTURA_TRY(connection);
    if (!job.isRestore())
        FIXTURA_TRY((*connection)->execute((*connection)->dialect().settingsForWriting(countRows(job.batches))));
    return connection;
}

/// Tells a Progress of the rows of all the transactions.
class Meter
{
public:
    Meter(const Progress& progress, qint64 rows) : m_progress(progress), m_rows(rows) {}

    RowCounters counters()
    {
        return {[this](qsizetype count) { return addSaved(count); },
                [this](qsizetype count) { return addWritten(count); }};
    }

private:
    Result<> addSaved(qsizetype count)
    {
        constexpr qint64 step = 10'000;
        m_saved += count;
        if (m_saved % step != 0)
            return {};
        if (m_progress.reportSaved)
            m_progress.reportSaved(m_saved);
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
    qint64 m_saved = 0;
    qint64 m_written = 0;
};

Result<LoadReport> conclude(LoadReport report, const std::list<Transaction>& transactions, const LoadOptions& options)
{
    QStringList differing;
    for (const Transaction& transaction : transactions) {
        report.tables += transaction.tableCount();
        report.warnings += transaction.warnings();
        differing += transaction.differingTables();
    }
    report.warnings.removeDuplicates();
    if (differing.isEmpty())
        return report;
    const QString outcome = options.isDryRun ? Tr::tr("Nothing was changed.") : Tr::tr("All else has been restored.");
    return Error{Tr::tr("The rows of %1 differ from the saved ones. A trigger or a changed column may be the cause.")
                     .arg(differing.join(u", "_s)) +
                 u' ' + outcome};
}

Error withOutcome(Error error, const std::list<Transaction>& transactions)
{
    if (std::ranges::any_of(transactions, &Transaction::mayHaveChanged))
        error.message += u' ' + Tr::tr("Some tables may have changed all the same. Restore brings their rows back.");
    return error;
}

} // namespace

QString describeSaving(qint64 rowsSaved)
{
    return Tr::tr("Saved for undo: %1").arg(QLocale().toString(rowsSaved));
}

Result<LoadReport> load(const QList<LoadJob>& jobs, const LoadOptions& options, const Progress& progress,
                        const std::function<Result<>()>& beforeCommit)
{
    FIXTURA_TRY(refuseProduction(jobs, options));
    LoadReport report;
    for (const LoadJob& job : jobs)
        report.rows += countRows(job.batches);
    Meter meter(progress, report.rows);

    QStringList createdFiles;
    const auto removeCreated = qScopeGuard([&] {
        for (const QString& path : std::as_const(createdFiles))
            QFile::remove(path);
    });
    std::vector<std::unique_ptr<Connection>> connections;
    std::list<Transaction> transactions;
    const QDateTime now = QDateTime::currentDateTimeUtc();
    for (const LoadJob& job : jobs) {
        auto connection = openOrCreate(job, createdFiles);
        FIXTURA_TRY(connection);
        connections.push_back(std::move(*connection));
        Transaction& transaction = transactions.emplace_back(*connections.back(), job, options, now, meter.counters());
        if (const auto result = transaction.write(); !result)
            return withOutcome(result.error(), transactions);
    }
    if (options.isDryRun) {
        for (Transaction& transaction : transactions)
            transaction.rollBack();
        return conclude(report, transactions, options);
    }
    if (beforeCommit)
        FIXTURA_TRY(beforeCommit());
    qsizetype index = 0;
    for (Transaction& transaction : transactions) {
        if (const auto result = transaction.commit(); !result)
            return withOutcome(result.error(), transactions);
        createdFiles.removeAll(jobs[index++].spec.database);
    }
    return conclude(report, transactions, options);
}

Result<LoadReport> load(Connection& connection, const LoadJob& job, const LoadOptions& options)
{
    Transaction transaction(connection, job, options, QDateTime::currentDateTimeUtc());
    FIXTURA_TRY(transaction.write());
    if (!options.isDryRun)
        FIXTURA_TRY(transaction.commit());
    return LoadReport{countRows(job.batches), transaction.tableCount(), transaction.warnings()};
}

} // namespace fixtura
