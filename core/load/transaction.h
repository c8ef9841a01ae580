#pragma once

#include "core/database/dialect.h"
#include "core/load/backup.h"
#include "core/load/foreign_keys.h"
#include "core/load/load_job.h"
#include "core/load/old_orphans.h"
#include "core/load/triggers.h"

namespace fixtura
{

/// Where a transaction tells of the rows that it has saved and written. An error, such as a cancel, stops it.
struct RowCounters {
    RowsWritten saved = [](qsizetype /*count*/) { return Result<>(); };
    RowsWritten written = saved;
};

/// One job in one transaction, which is rolled back unless commit() succeeds.
class Transaction
{
public:
    /// `time` names the backup until the commit.
    Transaction(Connection& connection, const LoadJob& job, const LoadOptions& options, QDateTime time,
                RowCounters meter = {});
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    Result<> write();
    /// The transactions of one load commit with the same time, which makes their backups one.
    Result<> commit(const QDateTime& time);
    void rollBack();

    [[nodiscard]] int tableCount() const { return int(m_tables.size()); }
    [[nodiscard]] bool mayHaveChanged() const { return m_mayHaveChanged; }
    /// Null if it keeps no history.
    [[nodiscard]] const Backup* backup() const { return m_backup.get(); }
    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }
    /// Of a restore, the tables that have not ended up as they were saved.
    [[nodiscard]] const QStringList& differingTables() const { return m_differingTables; }

private:
    Result<> writeAndVerify();
    Result<> begin();
    Result<> readCatalog();
    Result<> arrangeTables();
    Result<> prepareToChange(const QStringList& tables);
    Result<> secure(const Table& table);
    [[nodiscard]] const Table& savedAs(const Table& table) const;
    [[nodiscard]] Backup::Fate fateOf(const Table& table) const;
    Result<> relaxForRestore();
    Result<> writeTables();
    Result<> clear(const TableRows& rows);
    Result<> writeTable(const TableRows& rows);
    Result<> settleForeignKeys();
    Result<> verifyRestore();
    Result<> setCounters();
    Result<> recordRows();
    [[nodiscard]] QMap<QString, Counters> savedCounters() const;
    void writeCountersAfterwards(const QMap<QString, Counters>& counters);
    Result<> resumeLater(const Result<QStringList>& statements);

    Connection& m_connection;
    const Dialect& m_dialect;
    const LoadJob& m_job;
    const LoadOptions& m_options;
    QDateTime m_time;
    RowCounters m_meter;

    Schema m_catalog;
    Triggers m_triggers;
    OldOrphans m_oldOrphans;
    LiftedPolicies m_policies;
    std::vector<TableRows> m_tables;
    /// For each loaded table, the rows that can change.
    QHash<QString, RowScope> m_scopes;
    /// The tables that triggers may change rows of.
    QStringList m_overwritten;
    /// For each table that is locked and saved.
    QMap<QString, Counters> m_countersBefore;
    std::unique_ptr<Backup> m_backup;

    /// What to run before the commit, and after it.
    QStringList m_resume;
    QStringList m_afterwards;
    QStringList m_warnings;
    QStringList m_differingTables;
    DanglingKeys m_danglingKeys = DanglingKeys::Refused;
    bool m_isOpen = false;
    bool m_mayHaveChanged = false;
};

} // namespace fixtura
