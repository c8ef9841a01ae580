#include "core/load/restore.h"

#include "core/load/restore_check.h"

namespace fixtura
{

Result<QList<Batch>> Restore::batchesToWrite()
{
    return withoutTakenRowIds(m_connection, m_catalog, m_job.batches);
}

Result<> Restore::writeRows()
{
    FIXTURA_TRY(disableTriggersAndChecks());
    for (auto rows = m_tables.rbegin(); rows != m_tables.rend(); ++rows)
        FIXTURA_TRY(clear(*rows));
    for (const TableRows& rows : m_tables)
        FIXTURA_TRY(writeTable(rows));
    FIXTURA_TRY(applyForeignKeys());
    return verify();
}

/// Disables triggers and checks, because the backup already contains their effects.
Result<> Restore::disableTriggersAndChecks()
{
    const auto afterwards = m_dialect.useExactValues(m_connection);
    FIXTURA_TRY(afterwards);
    m_afterwards += *afterwards;
    FIXTURA_TRY(m_connection.execute(m_job.settingsOfBackupRows));
    FIXTURA_TRY(resumeLater(m_dialect.acceptOldRows(m_connection, tablesOf(m_tables))));
    m_triggers.sortSourcesFirst(m_tables);
    return resumeLater(m_triggers.suspendFor(m_connection, tableNamesOf(m_tables)));
}

/// A log that refuses to lose rows must not keep the other tables from being restored.
Result<> Restore::clear(const TableRows& rows)
{
    const QString& table = rows.table().name;
    if (!m_triggers.writeTo(table))
        return deleteReplacedRows(m_connection, rows);
    FIXTURA_TRY(m_connection.execute(u"SAVEPOINT fixtura_log"_s));
    if (m_differingTables.contains(table) || deleteReplacedRows(m_connection, rows))
        return {};
    m_differingTables.append(table);
    return m_connection.execute(u"ROLLBACK TO SAVEPOINT fixtura_log"_s);
}

Result<> Restore::writeTable(const TableRows& rows)
{
    // Triggers that cannot be switched off have filled it again.
    if (m_triggers.writeTo(rows.table().name))
        FIXTURA_TRY(clear(rows));
    if (m_differingTables.contains(rows.table().name))
        return m_progress.written(rows.size());
    return insertRows(m_connection, rows, allPositionsOf(rows), m_progress.written);
}

Result<> Restore::verify()
{
    std::vector<TableRows> written = m_tables;
    std::erase_if(written, [this](const TableRows& rows) { return m_differingTables.contains(rows.table().name); });
    const auto differing = verifyRestored(m_connection, written, m_triggers);
    FIXTURA_TRY(differing);
    m_differingTables += *differing;
    for (const Batch& batch : m_job.batches)
        FIXTURA_TRY(batch.backup->rows->requireIntact());
    return {};
}

QMap<QString, NextIds> Restore::nextIdsToRestore() const
{
    QMap<QString, NextIds> nextIds;
    for (const Batch& batch : m_job.batches) {
        if (!batch.backup->nextIds.isEmpty())
            nextIds.insert(batch.tableName(), batch.backup->nextIds);
    }
    return nextIds;
}

} // namespace fixtura
