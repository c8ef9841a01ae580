#include "core/load/loader.h"

#include "core/base/parallel.h"
#include "core/database/dialect.h"
#include "core/database/sqlite/create_tables.h"
#include "core/load/foreign_keys.h"
#include "core/load/history.h"
#include "core/load/restore_check.h"
#include "core/load/table_writer.h"
#include "core/load/triggers.h"

#include <QDir>
#include <QScopeGuard>

#include <algorithm>
#include <list>

namespace fixtura
{
namespace
{

/// One job in one transaction, which is rolled back unless commit() succeeds.
class Transaction
{
public:
    Transaction(Connection& connection, const LoadJob& job, const LoadOptions& options, QDateTime time,
                RowsWritten written)
        : m_connection(connection), m_dialect(connection.dialect()), m_job(job), m_options(options),
          m_time(std::move(time)), m_written(std::move(written))
    {
    }

    ~Transaction()
    {
        if (m_isOpen)
            std::ignore = m_connection.execute(u"ROLLBACK"_s);
        std::ignore = m_connection.execute(m_afterwards);
        if (m_history && !m_mayHaveChanged)
            m_history->discard();
    }
    Q_DISABLE_COPY_MOVE(Transaction)

    Result<> write()
    {
        FIXTURA_TRY(begin());
        for (const TableRows& rows : m_tables)
            FIXTURA_TRY(keep(rows.table()));
        FIXTURA_TRY(keepWhatTriggersChange());
        FIXTURA_TRY(save(tablesOf(m_tables)));
        FIXTURA_TRY(suspendConstraints(tablesOf(m_tables)));
        FIXTURA_TRY(relaxForRestore());
        FIXTURA_TRY(m_written(0));

        // DELETE and not TRUNCATE, which commits on MySQL.
        for (auto rows = m_tables.rbegin(); !m_options.appends && rows != m_tables.rend(); ++rows)
            FIXTURA_TRY(m_connection.execute(u"DELETE FROM "_s + m_dialect.quoteTable(rows->table())));
        for (const TableRows& rows : m_tables)
            FIXTURA_TRY(writeTable(rows));
        if (m_history)
            m_recording.emplace([this] { recordRows(); });

        const auto alsoChanged = m_options.appends
                                     ? QStringList()
                                     : settleDependents(m_connection, m_catalog, m_tables, m_options.deletesOrphans,
                                                        [this](const Table& table) -> Result<> {
                                                            FIXTURA_TRY(keep(table));
                                                            FIXTURA_TRY(keepWhatTriggersChange());
                                                            FIXTURA_TRY(save({&table}));
                                                            return suspendConstraints({&table});
                                                        });
        FIXTURA_TRY(alsoChanged);
        for (const QString& table : *alsoChanged)
            warnings.append(Tr::tr("Rows of %1 that referred to removed rows were deleted or set to NULL.").arg(table));
        const auto tolerated = verifyForeignKeys(m_connection, m_catalog, m_tables, *alsoChanged, m_danglingKeys);
        FIXTURA_TRY(tolerated);
        warnings += *tolerated;
        const auto differences = compareWithSaved(m_connection, m_catalog, m_job.batches);
        FIXTURA_TRY(differences);
        warnings += *differences;
        FIXTURA_TRY(m_connection.execute(m_resume));
        for (const TableRows& rows : m_options.isDryRun ? std::span<TableRows>() : m_tables)
            FIXTURA_TRY(m_dialect.resetSequences(m_connection, rows.table()));
        return m_written(0);
    }

    Result<> commit()
    {
        if (m_history)
            FIXTURA_TRY(m_history->publish());
        if (auto committed = m_connection.execute(u"COMMIT"_s); !committed) {
            // If the connection is lost just now, no one knows whether the commit arrived.
            m_mayHaveChanged = m_mayHaveChanged || !m_connection.execute(u"ROLLBACK"_s);
            return committed;
        }
        m_isOpen = false;
        m_mayHaveChanged = true;
        if (m_history) {
            m_recording.reset();
            std::ignore = m_history->saveLedger(m_nextLedger);
            m_history->prune();
        }
        return {};
    }

    [[nodiscard]] int tableCount() const { return int(m_tables.size()); }
    [[nodiscard]] bool mayHaveChanged() const { return m_mayHaveChanged; }

    QStringList warnings;

private:
    Result<> readCatalog()
    {
        auto catalog = m_dialect.readCatalog(m_connection);
        FIXTURA_TRY(catalog);
        m_catalog = std::move(*catalog);
        return {};
    }

    Result<> refuseProduction()
    {
        const auto production = isProduction(m_connection, m_catalog, m_job.protectedEnvironments);
        FIXTURA_TRY(production);
        if (*production && !m_options.allowsProduction(m_connection.spec()))
            return productionRefusal(m_connection.spec());
        return {};
    }

    Result<> begin()
    {
        // Before the transaction, whose first read would fix the rows that MySQL shows it before they are locked.
        FIXTURA_TRY(readCatalog());
        FIXTURA_TRY(refuseProduction());
        const auto afterwards = m_dialect.begin(m_connection);
        FIXTURA_TRY(afterwards);
        m_isOpen = true;
        m_afterwards = *afterwards;
        if (m_job.letsKeysDangle)
            m_danglingKeys = m_dialect.letKeysDangle(m_connection) ? DanglingKeys::Allowed : DanglingKeys::Impossible;
        if (m_job.createFrom && m_job.spec.engine == Engine::Sqlite) {
            FIXTURA_TRY(createMissingTables(m_connection, *m_job.createFrom, m_catalog, m_job.migrations));
            FIXTURA_TRY(readCatalog());
        }
        auto tables = arrangeByTable(m_job.batches, m_catalog, m_connection.spec().engine);
        FIXTURA_TRY(tables);
        m_tables = std::move(*tables);
        for (const TableRows& rows : m_tables)
            FIXTURA_TRY(m_connection.execute(m_dialect.lockStatements(rows.table())));
        if (m_options.keepsHistory && !m_options.isDryRun) {
            auto history = History::of(m_connection.spec(), m_time);
            if (!history)
                return unsaved(history.error());
            m_history = *history;
            m_ledger = m_history->ledger();
        }
        auto triggers = readTriggers(m_connection, m_catalog);
        FIXTURA_TRY(triggers);
        m_triggers = std::move(*triggers);
        return {};
    }

    void recordRows()
    {
        m_nextLedger = m_ledger;
        for (const TableRows& rows : m_tables) {
            if (!rows.setNames().isEmpty())
                m_nextLedger.record(rows, m_options.appends);
        }
    }

    static Error unsaved(const Error& cause)
    {
        return {Tr::tr("The present rows cannot be saved for undo, so nothing was loaded. %1").arg(cause.toString())};
    }

    Result<> keepWhatTriggersChange()
    {
        for (qsizetype known = -1; m_history && std::exchange(known, m_before.size()) != m_before.size();) {
            for (const Trigger& trigger : std::as_const(m_triggers)) {
                if (!m_before.contains(trigger.table))
                    continue;
                for (const QString& table : trigger.changedTables)
                    FIXTURA_TRY(keep(*m_catalog.table(table)));
            }
        }
        return {};
    }

    /// Saved rows already hold what triggers made of them, and the database has taken them once.
    Result<> relaxForRestore()
    {
        QStringList restored;
        for (const Batch& batch : m_job.batches) {
            if (batch.saved)
                restored.append(batch.tableName());
        }
        if (restored.isEmpty())
            return {};
        const auto afterwards = m_dialect.acceptOldRows(m_connection);
        FIXTURA_TRY(afterwards);
        m_afterwards += *afterwards;
        const auto resume = suspendTriggers(m_connection, m_triggers, restored);
        FIXTURA_TRY(resume);
        m_resume += *resume;
        return {};
    }

    Result<> keep(const Table& table)
    {
        if (m_before.contains(table.name))
            return {};
        if (!table.canRollBack && m_options.isDryRun)
            return Error{
                Tr::tr("The storage engine of %1 cannot roll back, so there can be no dry run.").arg(table.name)};
        if (!m_history && !m_options.appends)
            return {};
        if (!findTable(m_tables, table.name))
            FIXTURA_TRY(m_connection.execute(m_dialect.lockStatements(table)));
        auto stored = StoredTable::read(m_connection, table, {.readsHeirs = false});
        FIXTURA_TRY(stored);
        m_hasIrreplaceable = m_hasIrreplaceable || std::ranges::count(m_ledger.recognize(*stored, table), false) > 0;
        m_before.insert(table.name, std::make_shared<const StoredTable>(std::move(*stored)));
        for (const QString& heir : table.heirs)
            FIXTURA_TRY(keep(*m_catalog.table(heir)));
        return m_written(0);
    }

    Result<> save(const QList<const Table*>& aboutToChange)
    {
        const bool isIrreversible = !std::ranges::all_of(aboutToChange, &Table::canRollBack);
        if (m_history) {
            auto saved = m_history->prepare(m_before.values(), m_hasIrreplaceable);
            if (saved && isIrreversible)
                saved = m_history->publish();
            if (!saved)
                return unsaved(saved.error());
        }
        m_mayHaveChanged = m_mayHaveChanged || isIrreversible;
        return {};
    }

    Result<> suspendConstraints(const QList<const Table*>& tables)
    {
        const auto resume = m_dialect.suspendConstraints(m_connection, tables);
        FIXTURA_TRY(resume);
        m_resume += *resume;
        return {};
    }

    Result<> writeTable(const TableRows& rows)
    {
        const std::vector<qsizetype> matches =
            matchRows(rows, m_options.appends ? *m_before.value(rows.table().name) : StoredTable());
        std::vector<qsizetype> newRows;
        for (qsizetype row = 0; row < rows.size(); ++row) {
            if (matches[size_t(row)] < 0) {
                newRows.push_back(row);
            } else {
                FIXTURA_TRY(updateRow(m_connection, rows, row));
                FIXTURA_TRY(m_written(1));
            }
        }
        // A trigger would see the order.
        if (m_triggers.empty() && m_dialect.keepsRowsById(rows.table()))
            sortById(rows, newRows);
        return insertRows(m_connection, rows, newRows, m_written);
    }

    Connection& m_connection;
    const Dialect& m_dialect;
    const LoadJob& m_job;
    const LoadOptions& m_options;
    QDateTime m_time;
    RowsWritten m_written;
    Schema m_catalog;
    std::vector<TableRows> m_tables;
    QMap<QString, std::shared_ptr<const StoredTable>> m_before;
    std::optional<History> m_history;
    Ledger m_ledger;
    QList<Trigger> m_triggers;
    QStringList m_resume;
    QStringList m_afterwards;
    DanglingKeys m_danglingKeys = DanglingKeys::Refused;
    bool m_isOpen = false;
    bool m_hasIrreplaceable = false;
    bool m_mayHaveChanged = false;
    /// The ledger as it is to be after the commit is worked out while the database verifies and commits.
    Ledger m_nextLedger;
    std::optional<SideJob> m_recording;
};

qint64 countRows(const QList<Batch>& batches)
{
    qint64 rows = 0;
    for (const Batch& batch : batches)
        rows += batch.rowCount();
    return rows;
}

Result<std::unique_ptr<Connection>> openOrCreate(const LoadJob& job, const LoadOptions& options,
                                                 QStringList& createdFiles)
{
    if (isProductionName(job.spec.environment) && !options.allowsProduction(job.spec))
        return productionRefusal(job.spec);
    const QFileInfo info(job.spec.database);
    if (job.createFrom && job.spec.engine == Engine::Sqlite && !info.exists()) {
        QDir().mkpath(info.absolutePath());
        if (QFile file(job.spec.database); !file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
            return Error{Tr::tr("The file cannot be written: %1.").arg(file.errorString()), job.spec.database};
        createdFiles.append(job.spec.database);
    }
    return Connection::open(job.spec);
}

Error withOutcome(Error error, const std::list<Transaction>& transactions)
{
    if (std::ranges::any_of(transactions, &Transaction::mayHaveChanged))
        error.message += u' ' + Tr::tr("Some tables may have changed all the same. Restore brings their rows back.");
    return error;
}

} // namespace

Result<LoadReport> load(const QList<LoadJob>& jobs, const LoadOptions& options, const Progress& progress,
                        const std::function<Result<>()>& beforeCommit)
{
    LoadReport report;
    for (const LoadJob& job : jobs)
        report.rows += countRows(job.batches);
    qint64 done = 0;
    const RowsWritten written = [&](qsizetype count) -> Result<> {
        done += count;
        if (progress.report)
            progress.report(done, report.rows);
        if (progress.isCancelled && progress.isCancelled())
            return Error{Tr::tr("The load was cancelled.")};
        return {};
    };

    QStringList createdFiles;
    const auto removeCreated = qScopeGuard([&] {
        for (const QString& path : std::as_const(createdFiles))
            QFile::remove(path);
    });
    std::vector<std::unique_ptr<Connection>> connections;
    std::list<Transaction> transactions;
    const QDateTime now = QDateTime::currentDateTimeUtc();
    for (const LoadJob& job : jobs) {
        auto connection = openOrCreate(job, options, createdFiles);
        FIXTURA_TRY(connection);
        connections.push_back(std::move(*connection));
        Transaction& transaction = transactions.emplace_back(*connections.back(), job, options, now, written);
        if (const auto result = transaction.write(); !result)
            return withOutcome(result.error(), transactions);
        report.tables += transaction.tableCount();
        report.warnings += transaction.warnings;
    }
    if (options.isDryRun)
        return report;
    if (beforeCommit)
        FIXTURA_TRY(beforeCommit());
    qsizetype index = 0;
    for (Transaction& transaction : transactions) {
        if (const auto result = transaction.commit(); !result)
            return withOutcome(result.error(), transactions);
        createdFiles.removeAll(jobs[index++].spec.database);
    }
    return report;
}

Result<LoadReport> load(Connection& connection, const LoadJob& job, const LoadOptions& options)
{
    Transaction transaction(connection, job, options, QDateTime::currentDateTimeUtc(),
                            [](qsizetype /*count*/) { return Result<>(); });
    FIXTURA_TRY(transaction.write());
    if (!options.isDryRun)
        FIXTURA_TRY(transaction.commit());
    return LoadReport{countRows(job.batches), transaction.tableCount(), transaction.warnings};
}

} // namespace fixtura
