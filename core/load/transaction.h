#pragma once

#include "core/backup/backup.h"
#include "core/database/dialect.h"
#include "core/load/table_writer.h"
#include "core/plan/foreign_keys.h"
#include "core/plan/load_job.h"
#include "core/plan/old_orphans.h"
#include "core/plan/triggers.h"

namespace fixtura
{

/// Where a transaction tells of the rows that it has backed up and written. An error, such as a cancel, stops it.
struct RowProgress {
    RowsWritten backedUp = [](qsizetype /*count*/) { return Result<>(); };
    RowsWritten written = backedUp;
};

/// One job in one transaction, which is rolled back unless commit() succeeds. It locks the tables and backs them up,
/// applies their foreign keys and sets their next ids. Load and Restore write the rows.
class Transaction
{
public:
    /// `time` names the backup until the commit.
    Transaction(Connection& connection, const LoadJob& job, const LoadOptions& options, QDateTime time,
                RowProgress progress = {});
    virtual ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    Result<> write();
    /// The transactions of one load commit with the same time, which makes their backups one.
    Result<> commit(const QDateTime& time);
    void rollBack();

    [[nodiscard]] int tableCount() const { return int(m_tables.size()); }
    [[nodiscard]] bool mayHaveChanged() const { return m_mayHaveChanged; }
    /// Null if it makes none.
    [[nodiscard]] const Backup* backup() const { return m_backup.get(); }
    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }
    /// Of a restore, the tables that still differ from their backups.
    [[nodiscard]] const QStringList& differingTables() const { return m_differingTables; }

protected:
    virtual Result<QList<Batch>> batchesToWrite() { return m_job.batches; }
    /// May refuse a table that is about to change.
    virtual Result<> admit(const Table& /*table*/) const { return {}; }
    /// The tables are locked and backed up by now.
    virtual Result<> writeRows() = 0;
    /// Constraints and triggers are back on by now.
    virtual Result<> finishWriting() { return {}; }
    /// The next ids to set, where they are not simply to follow the rows.
    [[nodiscard]] virtual QMap<QString, NextIds> nextIdsToRestore() const { return {}; }

    Result<> applyForeignKeys();
    Result<> resumeLater(const Result<QStringList>& statements);

    Connection& m_connection;
    const Dialect& m_dialect;
    const LoadJob& m_job;
    const LoadOptions& m_options;
    RowProgress m_progress;

    Schema m_catalog;
    Triggers m_triggers;
    LiftedPolicies m_policies;
    std::vector<TableRows> m_tables;
    /// For each loaded table, the rows that can change.
    QHash<QString, RowScope> m_scopes;
    /// The tables that the transaction's own statements write to, and those that triggers may change rows of.
    QStringList m_writtenDirectly;
    QStringList m_overwritten;
    std::unique_ptr<Backup> m_backup;
    /// What to run after the commit.
    QStringList m_afterwards;
    QStringList m_warnings;
    QStringList m_differingTables;

private:
    Result<> writeAndVerify();
    Result<> begin();
    Result<> readCatalog();
    Result<> arrangeTables();
    Result<> prepareToChange(const QStringList& tables);
    Result<> lockAndBackUp(const Table& table);
    [[nodiscard]] const Table& tableToBackUp(const Table& table) const;
    [[nodiscard]] Backup::TableChange changeTo(const Table& table) const;
    Result<> writeNextIds();
    void writeNextIdsAfterTransaction(const QMap<QString, NextIds>& nextIds);

    QDateTime m_time;
    OldOrphans m_oldOrphans;
    /// For each table that is locked and backed up.
    QMap<QString, NextIds> m_nextIdsBefore;
    /// What to run before the commit.
    QStringList m_resume;
    DanglingKeys m_danglingKeys = DanglingKeys::Refused;
    bool m_isOpen = false;
    bool m_mayHaveChanged = false;
};

} // namespace fixtura
