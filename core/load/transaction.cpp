#include "core/load/transaction.h"

#include "core/base/assertion.h"
#include "core/base/logging.h"
#include "core/plan/append_scope.h"
#include "core/plan/policy.h"
#include "core/plan/table_family.h"

#include <algorithm>

namespace fixtura
{

Transaction::Transaction(Connection& connection, const LoadJob& job, const LoadOptions& options, QDateTime time,
                         RowProgress progress)
    : m_connection(connection), m_dialect(connection.dialect()), m_job(job), m_options(options),
      m_progress(std::move(progress)), m_time(std::move(time))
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
    FIXTURA_TRY(m_progress.written(0));
    FIXTURA_TRY(writeRows());
    FIXTURA_TRY(m_connection.execute(m_resume));
    if (!m_options.isDryRun)
        FIXTURA_TRY(writeNextIds());
    FIXTURA_TRY(finishWriting());
    FIXTURA_TRY(m_connection.execute(m_policies.resume));
    return m_progress.written(0);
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
    writeNextIdsAfterTransaction(nextIdsToRestore());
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
        writeNextIdsAfterTransaction(m_nextIdsBefore);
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
    if (m_job.letsKeysDangle) {
        if (m_dialect.letKeysDangle(m_connection))
            m_danglingKeys = DanglingKeys::Allowed;
        else
            m_danglingKeys = DanglingKeys::Impossible;
    }
    if (m_job.createFrom) {
        const auto leftOut = createSchema(m_connection, *m_job.createFrom, m_catalog);
        FIXTURA_TRY(leftOut);
        m_warnings += *leftOut;
        FIXTURA_TRY(readCatalog());
    }
    const auto policies = m_dialect.seeAllRows(m_connection, m_catalog);
    FIXTURA_TRY(policies);
    m_policies = *policies;
    if (!m_options.makesBackup || m_options.isDryRun)
        return {};
    m_backup = std::make_unique<Backup>(m_connection, m_progress.backedUp);
    return m_backup->begin(m_time, m_job.protectedEnvironments);
}

Result<> Transaction::readCatalog()
{
    auto catalog = readCatalogWith(m_connection, m_job.tableNames());
    FIXTURA_TRY(catalog);
    m_catalog = withRowIds(std::move(*catalog));
    return {};
}

Result<> Transaction::arrangeTables()
{
    const auto batches = batchesToWrite();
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
    m_writtenDirectly += direct;

    const QStringList reached = withDescendants(m_catalog, direct + m_triggers.reachOf(direct));
    QList<const Table*> changing;
    for (const QString& name : reached) {
        changing.append(m_catalog.table(name));
        FIXTURA_TRY(lockAndBackUp(tableToBackUp(*changing.last())));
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

/// No row may be in the backup twice, so a partition goes in with the highest table above it that the load can change.
const Table& Transaction::tableToBackUp(const Table& table) const
{
    const Table* highest = &table;
    for (const QString& name : ancestorsOf(m_catalog, table.name)) {
        const Table* ancestor = m_catalog.table(name);
        const bool isBackedUp = m_scopes.contains(name) || m_nextIdsBefore.contains(name);
        if (isBackedUp || !ancestor->foreignKeys.isEmpty() || m_triggers.writeTo(name))
            highest = ancestor;
    }
    return *highest;
}

Backup::TableChange Transaction::changeTo(const Table& table) const
{
    if (m_scopes.contains(table.name)) {
        if (m_options.appends)
            return Backup::TableChange::Changed;
        return Backup::TableChange::Replaced;
    }
    if (m_triggers.writeTo(table.name) && !m_overwritten.contains(table.name))
        return Backup::TableChange::Derived;
    return Backup::TableChange::Changed;
}

Result<> Transaction::lockAndBackUp(const Table& table)
{
    if (m_nextIdsBefore.contains(table.name))
        return {};
    if (!table.canRollBack && m_options.isDryRun)
        return Error{Tr::tr("The storage engine of %1 cannot roll back, so there can be no dry run.").arg(table.name)};
    FIXTURA_TRY(admit(table));
    if (!m_scopes.contains(table.name))
        FIXTURA_TRY(m_connection.execute(m_dialect.lockStatements(table)));
    if (m_options.isDryRun)
        FIXTURA_TRY(m_dialect.makeNextIdsTransactional(m_connection, table));
    Result<NextIds> nextIds;
    if (m_backup || !m_dialect.hasTransactionalNextIds())
        nextIds = m_dialect.readNextIds(m_connection, table);
    FIXTURA_TRY(nextIds);
    m_nextIdsBefore.insert(table.name, *nextIds);
    if (!m_backup)
        return {};
    if (table.shadowTables.isEmpty())
        return m_backup->save(table, m_scopes.value(table.name), *nextIds, changeTo(table));
    // A virtual table may show only a part of what it holds.
    const Backup::TableChange change =
        m_scopes.contains(table.name) ? Backup::TableChange::Replaced : Backup::TableChange::Derived;
    for (const QString& shadow : table.shadowTables) {
        if (m_nextIdsBefore.contains(shadow))
            continue;
        m_nextIdsBefore.insert(shadow, {});
        FIXTURA_TRY(m_backup->save(*m_catalog.table(shadow), {}, {}, change));
    }
    return {};
}

Result<> Transaction::applyForeignKeys()
{
    if (m_backup) {
        // Unless their rows are in the backup, a restore would cascade into them.
        const auto adopted = m_oldOrphans.tablesWithAdopted(m_connection, m_catalog);
        FIXTURA_TRY(adopted);
        for (const QString& name : *adopted)
            FIXTURA_TRY(lockAndBackUp(tableToBackUp(*m_catalog.table(name))));
    }
    QStringList alsoChanged;
    if (!m_options.appends) {
        const auto settled = applyOnDelete(m_connection, m_catalog, m_tables, m_oldOrphans, m_options.deletesOrphans,
                                           [this](const Table& table) { return prepareToChange({table.name}); });
        FIXTURA_TRY(settled);
        alsoChanged = *settled;
    }
    for (const QString& table : std::as_const(alsoChanged))
        m_warnings.append(Tr::tr("Rows of %1 that referred to removed rows were deleted or set to NULL.").arg(table));
    const bool mayDeleteOrphans = !m_options.appends && !m_options.deletesOrphans;
    const auto tolerated = verifyForeignKeys(m_connection, m_catalog, m_tables, alsoChanged, m_oldOrphans,
                                             m_danglingKeys, mayDeleteOrphans);
    FIXTURA_TRY(tolerated);
    m_warnings += *tolerated;
    return {};
}

Result<> Transaction::writeNextIds()
{
    for (const TableRows& rows : m_tables)
        FIXTURA_TRY(m_dialect.resetSequences(m_connection, rows.table()));
    if (!m_dialect.hasTransactionalNextIds())
        return {};
    const QMap<QString, NextIds> nextIds = nextIdsToRestore();
    for (auto table = nextIds.cbegin(); table != nextIds.cend(); ++table)
        FIXTURA_TRY(m_dialect.writeNextIds(m_connection, m_catalog.tables.value(table.key()), *table));
    return {};
}

void Transaction::writeNextIdsAfterTransaction(const QMap<QString, NextIds>& nextIds)
{
    if (m_dialect.hasTransactionalNextIds())
        return;
    for (auto table = nextIds.cbegin(); table != nextIds.cend(); ++table) {
        if (const auto written = m_dialect.writeNextIds(m_connection, m_catalog.tables.value(table.key()), *table);
            !written)
            m_warnings.append(
                Tr::tr("The next id of %1 cannot be set back: %2").arg(table.key(), written.error().message));
    }
}

Result<> Transaction::resumeLater(const Result<QStringList>& statements)
{
    FIXTURA_TRY(statements);
    m_resume += *statements;
    return {};
}

} // namespace fixtura
