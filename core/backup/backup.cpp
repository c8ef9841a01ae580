#include "core/backup/backup.h"

#include "core/backup/row_hash.h"
#include "core/base/logging.h"
#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

Result<> orUnsaved(const Result<>& result)
{
    if (result)
        return {};
    return Error{
        Tr::tr("The present rows cannot be saved for undo, so nothing was loaded. %1").arg(result.error().toString())};
}

Result<> forEachExactRow(Connection& connection, const Table& table, const Excerpt& excerpt, const RowVisitor& visit)
{
    const auto putBack = connection.dialect().useExactValues(connection);
    FIXTURA_TRY(putBack);
    const auto read = forEachRow(connection, table, excerpt, visit);
    const auto isPutBack = connection.execute(*putBack);
    return read ? isPutBack : read;
}

} // namespace

Backup::~Backup()
{
    if (!m_isKept && !m_summary.path.isEmpty())
        QFile::remove(m_summary.path);
}

Result<> Backup::begin(const QDateTime& time, const QStringList& protectedEnvironments)
{
    const auto history = History::of(m_connection);
    if (!history)
        return orUnsaved(history.error());
    m_history = std::make_unique<History>(*history);
    m_ledger = m_history->ledger();
    const SavedLoad pending = m_history->pending(time);
    FIXTURA_TRY(orUnsaved(m_writer.create(pending.path)));
    m_summary = pending;
    m_summary.protectedEnvironments = protectedEnvironments;
    return {};
}

Result<> Backup::save(const Table& table, const RowScope& scope, const Counters& counters, Fate fate)
{
    FIXTURA_TRY(orUnsaved(m_writer.beginTable({table.name, table.storedColumnNames(), scope, counters})));
    const HashSet& loaded = m_ledger.of(table.name).rows;
    const RowHasher hashOfRow(table, table.columnNames());
    const RowHasher hashOfKey(table, table.primaryKey);
    Before before;
    const Excerpt excerpt{.condition = scope.condition(m_connection.dialect(), table), .readsHeirs = false};
    auto saved = forEachExactRow(m_connection, table, excerpt, [&](const Value::List& row) -> Result<> {
        FIXTURA_TRY(orUnsaved(m_writer.addRow(row)));
        if (fate == Fate::Changed || (fate == Fate::Replaced && !m_summary.isIrreplaceable)) {
            const quint64 hash = hashOfRow(row);
            const bool isLoaded = loaded.contains(hash);
            m_summary.isIrreplaceable = m_summary.isIrreplaceable || !isLoaded;
            if (fate == Fate::Changed && isLoaded)
                before.loadedRows.push_back(hash);
            else if (fate == Fate::Changed)
                before.keysOfOtherRows.push_back(hashOfKey(row));
        }
        return m_saved(1);
    });
    if (fate == Fate::Changed)
        m_before[table.name] = std::move(before);
    return saved;
}

Result<> Backup::publish(const QDateTime& time)
{
    m_summary.time = time;
    FIXTURA_TRY(orUnsaved(m_writer.seal(m_summary)));
    const auto path = History::publish(m_summary.path, time);
    if (!path)
        return orUnsaved(path.error());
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
    // In a table without a key all rows have the same, so one that was made by hand keeps all from being noted.
    const HashSet otherKeys(std::move(before.keysOfOtherRows));
    const RowHasher hashOfRow(table, table.columnNames());
    const RowHasher hashOfKey(table, table.primaryKey);
    const Excerpt excerpt{.condition = scope.condition(m_connection.dialect(), table), .readsHeirs = false};
    const RowVisitor note = [&](const Value::List& row) {
        if (!otherKeys.contains(hashOfKey(row)))
            hashes.push_back(hashOfRow(row));
        return Result<>();
    };
    FIXTURA_TRY(forEachRow(m_connection, table, excerpt, note));
    // A plan reads it in the session's zone, and a backup in UTC.
    const auto followsZone = [this](const Column& column) { return m_connection.dialect().followsSessionZone(column); };
    if (std::ranges::any_of(table.columns, followsZone))
        FIXTURA_TRY(forEachExactRow(m_connection, table, excerpt, note));
    m_ledger.tables.insert(table.name, {HashSet(std::move(hashes)), clock});
    return {};
}

void Backup::finish()
{
    // A ledger that is lost only makes the next load more careful.
    if (const auto saved = m_history->saveLedger(m_ledger); !saved)
        qCDebug(mishapLog).noquote() << "The ledger is lost:" << saved.error().toString();
    m_history->prune();
}

} // namespace fixtura
