#pragma once

#include "core/backup/history.h"
#include "core/backup/undo_writer.h"
#include "core/database/connection.h"

namespace fixtura
{

/// The backup of one transaction, and the ledger as it is to be afterwards. Unless keep() is called, it leaves no
/// trace.
class Backup
{
public:
    /// What the load does to a table.
    enum class Fate : quint8 {
        Replaced,
        /// Some of its rows stay, and may be changed.
        Changed,
        /// It only gets more rows, or has none of its own, like an index.
        Derived,
    };

    /// Is told of the rows as they are saved. An error, such as a cancel, stops that.
    using RowsSaved = std::function<Result<>(qsizetype count)>;

    Backup(Connection& connection, RowsSaved saved) : m_connection(connection), m_saved(std::move(saved)) {}
    ~Backup();
    Q_DISABLE_COPY_MOVE(Backup)

    Result<> begin(const QDateTime& time, const QStringList& protectedEnvironments);
    Result<> save(const Table& table, const RowScope& scope, const Counters& counters, Fate fate);
    /// Lists what has been saved so far, as a load of that time.
    Result<> publish(const QDateTime& time);
    [[nodiscard]] const SavedLoad& summary() const { return m_summary; }
    /// The database may have changed, so the backup has to stay.
    void keep() { m_isKept = true; }

    /// Whether it was saved as Changed, so that its hand-made rows are known.
    [[nodiscard]] bool hasToldApart(const Table& table) const { return m_before.contains(table.name); }
    /// Notes the rows that the table has now as the load's, apart from those that were made or edited by hand.
    Result<> record(const Table& table, const RowScope& scope, qint64 clock);
    /// After the commit.
    void finish();

private:
    /// What a Changed table had in its scope.
    struct Before {
        std::vector<quint64> loadedRows;
        std::vector<quint64> keysOfOtherRows;
    };

    Connection& m_connection;
    RowsSaved m_saved;
    std::unique_ptr<History> m_history;
    UndoWriter m_writer;
    SavedLoad m_summary;
    Ledger m_ledger;
    QHash<QString, Before> m_before;
    bool m_isKept = false;
};

} // namespace fixtura
