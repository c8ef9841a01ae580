#pragma once

#include "core/backup/backup_store.h"
#include "core/backup/backup_writer.h"
#include "core/database/connection.h"

namespace fixtura
{

/// The backup of one transaction, and the ledger as it is to be afterwards. Unless keep() is called, it leaves no
/// trace.
class Backup
{
public:
    /// What the load does to a table.
    enum class TableChange : quint8 {
        Replaced,
        /// Some of its rows stay, and may be changed.
        Changed,
        /// It only gets more rows, or has none of its own, like an index.
        Derived,
    };

    /// Is called as the rows are backed up. An error, such as a cancel, stops that.
    using RowsBackedUp = std::function<Result<>(qsizetype count)>;

    Backup(Connection& connection, RowsBackedUp backedUp) : m_connection(connection), m_backedUp(std::move(backedUp)) {}
    ~Backup();
    Q_DISABLE_COPY_MOVE(Backup)

    Result<> begin(const QDateTime& time, const QStringList& protectedEnvironments);
    Result<> save(const Table& table, const RowScope& scope, const NextIds& nextIds, TableChange change);
    /// Makes the rows that have been written so far a backup of that time, which BackupStore::list() shows.
    Result<> publish(const QDateTime& time);
    [[nodiscard]] const BackupInfo& summary() const { return m_summary; }
    /// The database may have changed, so the backup has to stay.
    void keep() { m_isKept = true; }

    /// True for a table that was backed up as Changed.
    [[nodiscard]] bool knowsHandMadeRowsOf(const Table& table) const { return m_before.contains(table.name); }
    /// Puts the table's present rows into the ledger, apart from those that were made or edited by hand.
    Result<> record(const Table& table, const RowScope& scope, qint64 clock);
    /// After the commit.
    void finish();

private:
    /// What a Changed table had in its scope.
    struct Before {
        std::vector<quint64> loadedRows;
        std::vector<quint64> keysOfHandMadeRows;
    };

    Connection& m_connection;
    RowsBackedUp m_backedUp;
    std::unique_ptr<BackupStore> m_store;
    BackupWriter m_writer;
    BackupInfo m_summary;
    Ledger m_ledger;
    QHash<QString, Before> m_before;
    bool m_isKept = false;
};

} // namespace fixtura
