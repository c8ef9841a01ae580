#include "core/backup/backup.h"

#include "core/backup/row_hash.h"
#include "core/base/logging.h"
#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

Result<> asBackupFailure(const Result<>& result)
{
    if (result)
        return {};
    return Error{
        Tr::tr("The present rows cannot be backed up, so nothing was loaded. %1").arg(result.error().toString())};
}

Result<> forEachExactRow(Connection& connection, const Table& table, const SelectOptions& options,
                         const RowVisitor& visit)
{
    const auto putBack = connection.dialect().useExactValues(connection);
    FIXTURA_TRY(putBack);
    auto read = forEachRow(connection, table, options, visit);
    auto isPutBack = connection.execute(*putBack);
    if (read)
        return isPutBack;
    return read;
}

} // namespace

Backup::~Backup()
{
    if (!m_isKept && !m_summary.path.isEmpty())
        QFile::remove(m_summary.path);
}

Result<> Backup::begin(const QDateTime& time, const QStringList& protectedEnvironments)
{
    const auto store = BackupStore::of(m_connection);
    if (!store)
        return asBackupFailure(store.error());
    m_store = std::make_unique<BackupStore>(*store);
    m_ledger = m_store->ledger();
    const BackupInfo pending = m_store->pending(time);
    FIXTURA_TRY(asBackupFailure(m_writer.create(pending.path)));
    m_summary = pending;
    m_summary.protectedEnvironments = protectedEnvironments;
    return {};
}

Result<> Backup::save(const Table& table, const RowScope& scope, const NextIds& nextIds, TableChange change)
{
    FIXTURA_TRY(asBackupFailure(m_writer.beginTable({table.name, table.storedColumnNames(), scope, nextIds})));
    const HashSet& loaded = m_ledger.of(table.name).rows;
    const RowHasher hashOfRow(table, table.columnNames());
    const RowHasher hashOfKey(table, table.primaryKey);
    Before before;
    const SelectOptions options{.condition = scope.condition(m_connection.dialect(), table), .readsChildTables = false};
    auto saved = forEachExactRow(m_connection, table, options, [&](const Value::List& row) -> Result<> {
        FIXTURA_TRY(asBackupFailure(m_writer.addRow(row)));
        if (change == TableChange::Changed) {
            if (const quint64 hash = hashOfRow(row); loaded.contains(hash)) {
                before.loadedRows.push_back(hash);
            } else {
                before.keysOfHandMadeRows.push_back(hashOfKey(row));
                m_summary.hasHandMadeRows = true;
            }
        } else if (change == TableChange::Replaced && !m_summary.hasHandMadeRows) {
            // One hand-made row settles it, and the others need no hash.
            m_summary.hasHandMadeRows = !loaded.contains(hashOfRow(row));
        }
        return m_backedUp(1);
    });
    if (change == TableChange::Changed)
        m_before[table.name] = std::move(before);
    return saved;
}

Result<> Backup::publish(const QDateTime& time)
{
    m_summary.time = time;
    FIXTURA_TRY(asBackupFailure(m_writer.seal(m_summary)));
    const auto path = BackupStore::publish(m_summary.path, time);
    if (!path)
        return asBackupFailure(path.error());
    m_summary.path = *path;
    return {};
}

Result<> Backup::record(const Table& table, const RowScope& scope, qint64 clock)
{
    Before before = m_before.take(table.name);
    std::vector<quint64> hashes;
    if (!scope.isWhole()) {
        const HashSet outdated(std::move(before.loadedRows));
        hashes = m_ledger.of(table.name).rows.values();
        std::erase_if(hashes, [&](quint64 hash) { return outdated.contains(hash); });
    }
    // In a table without a primary key, every row has the same key hash. One hand-made row then keeps all of its rows
    // out of the ledger, which errs on the safe side.
    const HashSet handMadeKeys(std::move(before.keysOfHandMadeRows));
    const RowHasher hashOfRow(table, table.columnNames());
    const RowHasher hashOfKey(table, table.primaryKey);
    const SelectOptions options{.condition = scope.condition(m_connection.dialect(), table), .readsChildTables = false};
    const RowVisitor note = [&](const Value::List& row) {
        if (!handMadeKeys.contains(hashOfKey(row)))
            hashes.push_back(hashOfRow(row));
        return Result<>();
    };
    FIXTURA_TRY(forEachRow(m_connection, table, options, note));
    // A plan reads it in the session's zone, and a backup in UTC.
    const auto followsZone = [this](const Column& column) { return m_connection.dialect().followsSessionZone(column); };
    if (std::ranges::any_of(table.columns, followsZone))
        FIXTURA_TRY(forEachExactRow(m_connection, table, options, note));
    m_ledger.tables.insert(table.name, {HashSet(std::move(hashes)), clock});
    return {};
}

void Backup::finish()
{
    // A ledger that is lost only makes the next load more careful.
    if (const auto saved = m_store->saveLedger(m_ledger); !saved)
        qCDebug(mishapLog).noquote() << "The ledger is lost:" << saved.error().toString();
    m_store->prune();
}

} // namespace fixtura
