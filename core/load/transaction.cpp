#include "core/load/transaction.h"

#include "core/base/assertion.h"
#include "core/base/logging.h"
#include "core/load/append.h"
#include "core/load/policy.h"
#include "core/load/restoring.h"
#include "core/load/table_family.h"

#include <algorithm>

namespace fixtura
{

Transaction::Transaction(Connection& connection, const LoadJob& job, const LoadOptions& options, QDateTime time,
                         RowCounters meter)
    : m_connection(connection), m_dialect(connection.dialect()), m_job(job), m_options(options),
      m_time(std::move(time)), m_meter(std::move(meter))
{
}

Transaction::~Transaction()
{
    rollBack();
    if (const auto putBack = m_connection.execute(m_afterwards); !putBack)
        qCDebug(mishapLog).noquote() << "The session's settings stay changed:" << putBack.error().message;
    if (m_backup && m_mayHaveChanged)
        m_backup->keep();
}

Result<> Transaction::write()
{
    auto written = writeAndVerify();
    if (written || !m_isOpen)
        return written;
    rollBack();
    // The error names whichever record was on its way.
    if (!m_connection.select(u"SELECT 1"_s))
        return Error{Tr::tr("The connection to %1 was lost.").arg(m_connection.spec().shortName())};
    return written;
}

Result<> Transaction::writeAndVerify()
{
    FIXTURA_TRY(begin());
    FIXTURA_TRY(arrangeTables());
    FIXTURA_TRY(prepareToChange(tableNamesOf(m_tables)));
    if (m_job.isRestore())
        FIXTURA_TRY(relaxForRestore());
    FIXTURA_TRY(writeTables());
    FIXTURA_TRY(settleForeignKeys());
    if (m_job.isRestore())
        FIXTURA_TRY(verifyRestore());
    FIXTURA_TRY(m_connection.execute(m_resume));
    if (!m_options.isDryRun)
        FIXTURA_TRY(setCounters());
    if (m_backup && !m_job.isRestore())
        FIXTURA_TRY(recordRows());
    FIXTURA_TRY(m_connection.execute(m_policies.resume));
    return m_meter.written(0);
}

Result<> Transaction::commit(const QDateTime& time)
{
    FIXTURA_ASSERT(m_isOpen && !m_options.isDryRun);
    if (m_backup)
        FIXTURA_TRY(m_backup->publish(time));
    if (auto committed = m_connection.execute(u"COMMIT"_s); !committed) {
        // If the connection is lost just now, no one knows whether the commit arrived.
        if (!m_connection.execute(u"ROLLBACK"_s))
            m_mayHaveChanged = true;
        return committed;
    }
    m_isOpen = false;
    m_mayHaveChanged = true;
    writeCountersAfterwards(savedCounters());
    if (m_backup)
        m_backup->finish();
    return {};
}

void Transaction::rollBack()
{
    if (!m_isOpen)
        return;
    m_isOpen = false;
    if (m_connection.execute(u"ROLLBACK"_s))
        writeCountersAfterwards(m_countersBefore);
}

Result<> Transaction::begin()
{
    // Before the transaction, whose first read would fix the rows that MySQL shows it before they are locked.
    FIXTURA_TRY(readCatalog());
    const auto production = isProduction(m_connection, m_catalog, m_job.protectedEnvironments);
    FIXTURA_TRY(production);
    FIXTURA_TRY(refuseProduction(m_connection.spec(), *production, m_options));

    const auto afterwards = m_dialect.begin(m_connection);
    FIXTURA_TRY(afterwards);
    m_isOpen = true;
    m_afterwards = *afterwards;
    if (m_job.letsKeysDangle)
        m_danglingKeys = m_dialect.letKeysDangle(m_connection) ? DanglingKeys::Allowed : DanglingKeys::Impossible;
    if (m_job.createFrom) {
        const auto leftOut = build(m_connection, *m_job.createFrom, m_catalog);
        FIXTURA_TRY(leftOut);
        m_warnings += *leftOut;
        FIXTURA_TRY(readCatalog());
    }
    const auto policies = m_dialect.seeAllRows(m_connection, m_catalog);
    FIXTURA_TRY(policies);
    m_policies = *policies;
    if (!m_options.keepsHistory || m_options.isDryRun)
        return {};
    m_backup = std::make_unique<Backup>(m_connection, m_meter.saved);
    return m_backup->begin(m_time, m_job.protectedEnvironments);
}

Result<> Transaction::readCatalog()
{
    auto catalog = m_dialect.readCatalog(m_connection);
    FIXTURA_TRY(catalog);
    m_catalog = withRowIds(std::move(*catalog));
    return {};
}

Result<> Transaction::arrangeTables()
{
    const auto batches = withoutTakenRowIds(m_connection, m_catalog, m_job.batches);
    FIXTURA_TRY(batches);
    auto tables = arrangeByTable(*batches, m_catalog, m_connection.spec().engine);
    FIXTURA_TRY(tables);
    m_tables = std::move(*tables);
    auto triggers = Triggers::read(m_connection, m_catalog);
    FIXTURA_TRY(triggers);
    m_triggers = std::move(*triggers);

    for (const TableRows& rows : m_tables) {
        FIXTURA_TRY(m_connection.execute(m_dialect.lockStatements(rows.table())));
        Result<RowScope> scope = RowScope();
        if (m_options.appends)
            scope = scopeOfAppend(m_connection, rows, m_triggers);
        else if (!m_triggers.involve(rows.table().name))
            scope = rows.scope();
        FIXTURA_TRY(scope);
        m_scopes.insert(rows.table().name, *scope);
    }
    return {};
}

Result<> Transaction::prepareToChange(const QStringList& tables)
{
    const QStringList direct = withDescendants(m_catalog, tables);
    m_overwritten += m_triggers.overwrittenAfter(writesTo(direct));
    if (!m_job.isRestore())
        m_warnings += m_triggers.caveatsFor(direct);

    const QStringList reached = withDescendants(m_catalog, direct + m_triggers.reachOf(direct));
    QList<const Table*> changing;
    for (const QString& name : reached) {
        changing.append(m_catalog.table(name));
        FIXTURA_TRY(secure(savedAs(*changing.last())));
    }
    if (!std::ranges::all_of(changing, &Table::canRollBack)) {
        if (m_backup)
            FIXTURA_TRY(m_backup->publish(m_time));
        m_mayHaveChanged = true;
    }
    if (changing.isEmpty())
        return {};
    FIXTURA_TRY(m_oldOrphans.noteKeysInto(reached, m_connection, m_catalog, m_tables));
    return resumeLater(m_dialect.suspendConstraints(m_connection, changing));
}

/// No row may be saved twice, so a partition is saved with the highest table above it that the load can change.
const Table& Transaction::savedAs(const Table& table) const
{
    const Table* highest = &table;
    for (const QString& name : ancestorsOf(m_catalog, table.name)) {
        const Table* ancestor = m_catalog.table(name);
        if (m_scopes.contains(name) || m_countersBefore.contains(name) || !ancestor->foreignKeys.isEmpty() ||
            m_triggers.writeTo(name))
            highest = ancestor;
    }
    return *highest;
}

Backup::Fate Transaction::fateOf(const Table& table) const
{
    if (m_scopes.contains(table.name))
        return m_options.appends ? Backup::Fate::Changed : Backup::Fate::Replaced;
    if (m_triggers.writeTo(table.name) && !m_overwritten.contains(table.name))
        return Backup::Fate::Derived;
    return Backup::Fate::Changed;
}

Result<> Transaction::secure(const Table& table)
{
    if (m_countersBefore.contains(table.name))
        return {};
    if (!table.canRollBack && m_options.isDryRun)
        return Error{Tr::tr("The storage engine of %1 cannot roll back, so there can be no dry run.").arg(table.name)};
    if (m_policies.hidingTables.contains(table.name) && !m_job.isRestore())
        return Error{
            Tr::tr(
                "Row security hides rows of %1 from this role, so the plan cannot show what would be lost. Connect as a role that sees them all.")
                .arg(table.name)};
    if (!m_scopes.contains(table.name))
        FIXTURA_TRY(m_connection.execute(m_dialect.lockStatements(table)));
    if (m_options.isDryRun)
        FIXTURA_TRY(m_dialect.shieldCounters(m_connection, table));
    const bool needsCounters = m_backup || !m_dialect.hasCountersInTransaction();
    const auto counters = needsCounters ? m_dialect.readCounters(m_connection, table) : Counters();
    FIXTURA_TRY(counters);
    m_countersBefore.insert(table.name, *counters);
    if (!m_backup)
        return {};
    if (table.shadowTables.isEmpty())
        return m_backup->save(table, m_scopes.value(table.name), *counters, fateOf(table));
    // A virtual table may show only a part of what it holds.
    const Backup::Fate fate = m_scopes.contains(table.name) ? Backup::Fate::Replaced : Backup::Fate::Derived;
    for (const QString& shadow : table.shadowTables) {
        if (m_countersBefore.contains(shadow))
            continue;
        m_countersBefore.insert(shadow, {});
        FIXTURA_TRY(m_backup->save(*m_catalog.table(shadow), {}, {}, fate));
    }
    return {};
}

/// Saved rows already hold what triggers made of them, and the database has taken them once.
Result<> Transaction::relaxForRestore()
{
    const auto afterwards = m_dialect.useExactValues(m_connection);
    FIXTURA_TRY(afterwards);
    m_afterwards += *afterwards;
    FIXTURA_TRY(m_connection.execute(m_job.settingsOfSavedRows));
    FIXTURA_TRY(resumeLater(m_dialect.acceptOldRows(m_connection, tablesOf(m_tables))));
    m_triggers.sortSourcesFirst(m_tables);
    return resumeLater(m_triggers.suspendFor(m_connection, tableNamesOf(m_tables)));
}

Result<> Transaction::writeTables()
{
    FIXTURA_TRY(m_meter.written(0));
    if (!m_options.appends) {
        for (auto rows = m_tables.rbegin(); rows != m_tables.rend(); ++rows)
            FIXTURA_TRY(clear(*rows));
    }
    for (const TableRows& rows : m_tables)
        FIXTURA_TRY(writeTable(rows));
    return {};
}

/// A log that refuses to lose rows must not keep the other tables from being restored.
Result<> Transaction::clear(const TableRows& rows)
{
    const QString& table = rows.table().name;
    FIXTURA_ASSERT(m_isOpen);
    if (!rows.isSaved() || !m_triggers.writeTo(table))
        return deleteReplacedRows(m_connection, rows);
    FIXTURA_TRY(m_connection.execute(u"SAVEPOINT fixtura_log"_s));
    if (m_differingTables.contains(table) || deleteReplacedRows(m_connection, rows))
        return {};
    m_differingTables.append(table);
    return m_connection.execute(u"ROLLBACK TO SAVEPOINT fixtura_log"_s);
}

Result<> Transaction::writeTable(const TableRows& rows)
{
    const Table& table = rows.table();
    // Triggers that cannot be switched off have filled it again.
    if (rows.isSaved() && m_triggers.writeTo(table.name))
        FIXTURA_TRY(clear(rows));
    if (m_differingTables.contains(table.name))
        return m_meter.written(rows.size());
    Result<std::vector<qsizetype>> newRows;
    if (m_options.appends)
        newRows = updatePresentRows(m_connection, rows, m_scopes.value(table.name), m_meter.written);
    else
        newRows = allPositionsOf(rows);
    FIXTURA_TRY(newRows);
    // A trigger would see the order.
    if (!rows.isSaved() && m_triggers.isEmpty() && m_dialect.keepsRowsById(table))
        sortById(rows, *newRows);
    if (m_options.isDryRun && m_options.noteRefusal)
        return insertAcceptedRows(m_connection, rows, *newRows, m_options.noteRefusal);
    return insertRows(m_connection, rows, *newRows, m_meter.written);
}

Result<> Transaction::settleForeignKeys()
{
    QStringList alsoChanged;
    if (!m_options.appends) {
        const auto settled = settleDependents(m_connection, m_catalog, m_tables, m_oldOrphans, m_options.deletesOrphans,
                                              [this](const Table& table) { return prepareToChange({table.name}); });
        FIXTURA_TRY(settled);
        alsoChanged = *settled;
    }
    for (const QString& table : std::as_const(alsoChanged))
        m_warnings.append(Tr::tr("Rows of %1 that referred to removed rows were deleted or set to NULL.").arg(table));
    const auto tolerated = verifyForeignKeys(m_connection, m_catalog, m_tables, alsoChanged, m_oldOrphans,
                                             m_danglingKeys, !m_options.appends && !m_options.deletesOrphans);
    FIXTURA_TRY(tolerated);
    m_warnings += *tolerated;
    return {};
}

Result<> Transaction::verifyRestore()
{
    std::vector<TableRows> written = m_tables;
    std::erase_if(written, [this](const TableRows& rows) { return m_differingTables.contains(rows.table().name); });
    const auto differing = verifyRestored(m_connection, written, m_triggers);
    FIXTURA_TRY(differing);
    m_differingTables += *differing;
    for (const Batch& batch : m_job.batches)
        FIXTURA_TRY(batch.saved->rows->requireIntact());
    return {};
}

QMap<QString, Counters> Transaction::savedCounters() const
{
    QMap<QString, Counters> counters;
    for (const Batch& batch : m_job.batches) {
        if (batch.saved && !batch.saved->counters.isEmpty())
            counters.insert(batch.tableName(), batch.saved->counters);
    }
    return counters;
}

Result<> Transaction::setCounters()
{
    for (const TableRows& rows : m_tables)
        FIXTURA_TRY(m_dialect.resetSequences(m_connection, rows.table()));
    if (!m_dialect.hasCountersInTransaction())
        return {};
    const QMap<QString, Counters> counters = savedCounters();
    for (auto table = counters.cbegin(); table != counters.cend(); ++table)
        FIXTURA_TRY(m_dialect.writeCounters(m_connection, m_catalog.tables.value(table.key()), *table));
    return {};
}

void Transaction::writeCountersAfterwards(const QMap<QString, Counters>& counters)
{
    if (m_dialect.hasCountersInTransaction())
        return;
    for (auto table = counters.cbegin(); table != counters.cend(); ++table) {
        if (const auto written = m_dialect.writeCounters(m_connection, m_catalog.tables.value(table.key()), *table);
            !written)
            m_warnings.append(
                Tr::tr("The next id of %1 cannot be set back: %2").arg(table.key(), written.error().message));
    }
}

Result<> Transaction::recordRows()
{
    for (const TableRows& rows : m_tables) {
        if (!m_options.appends || m_backup->hasToldApart(rows.table()))
            FIXTURA_TRY(m_backup->record(rows.table(), m_scopes.value(rows.table().name), rows.clock()));
    }
    m_overwritten.removeDuplicates();
    for (const QString& name : std::as_const(m_overwritten)) {
        if (!m_scopes.contains(name) && m_backup->hasToldApart(*m_catalog.table(name)))
            FIXTURA_TRY(m_backup->record(*m_catalog.table(name), {}, 0));
    }
    return {};
}

Result<> Transaction::resumeLater(const Result<QStringList>& statements)
{
    FIXTURA_TRY(statements);
    m_resume += *statements;
    return {};
}

} // namespace fixtura
