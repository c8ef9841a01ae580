#include "core/plan/plan.h"

#include "core/backup/backup_store.h"
#include "core/database/dialect.h"
#include "core/plan/append_scope.h"
#include "core/plan/policy.h"
#include "core/plan/table_family.h"

#include <QFileInfo>

#include <algorithm>

namespace fixtura
{
namespace
{

class Planner
{
public:
    Planner(const LoadJob& job, const LoadOptions& options)
        : m_job(job), m_options(options), m_plan{.spec = job.spec,
                                                 .isProduction = isProductionName(job.spec.environment),
                                                 .appends = options.appends}
    {
    }

    Result<Plan> make()
    {
        m_plan.createsDatabase = m_job.createFrom && !QFileInfo::exists(m_job.spec.database);
        if (!m_plan.createsDatabase)
            FIXTURA_TRY(readDatabase());
        Schema catalog;
        if (m_job.createFrom)
            catalog = m_job.createFrom->schema;
        catalog.tables.insert(m_present.tables);
        const auto tables = arrangeByTable(m_job.batches, catalog, m_job.spec.engine);
        FIXTURA_TRY(tables);
        for (const TableRows& rows : *tables)
            FIXTURA_TRY(planTable(rows));
        std::ranges::sort(m_plan.tables, {}, &TablePlan::table);
        if (m_connection)
            FIXTURA_TRY(foreseeSideEffects(*tables));
        return m_plan;
    }

private:
    Result<> readDatabase()
    {
        auto opened = Connection::open(m_job.spec);
        FIXTURA_TRY(opened);
        m_connection = std::move(*opened);
        const Dialect& dialect = m_connection->dialect();
        const auto catalog = readCatalogWith(*m_connection, m_job.tableNames());
        FIXTURA_TRY(catalog);
        m_present = withRowIds(*catalog);
        const auto production = isProduction(*m_connection, m_present, m_job.protectedEnvironments);
        const auto schema = dialect.currentSchemas(*m_connection);
        const auto triggers = Triggers::read(*m_connection, m_present);
        FIXTURA_TRY(production);
        FIXTURA_TRY(schema);
        FIXTURA_TRY(triggers);
        m_plan.isProduction = *production;
        m_plan.schema = *schema;
        m_triggers = *triggers;
        if (m_job.isRestore())
            FIXTURA_TRY(dialect.useExactValues(*m_connection));
        const auto store = BackupStore::of(*m_connection);
        m_plan.isFirstLoad = !store || !store->hasSeenLoad();
        if (store)
            m_ledger = store->ledger();
        return {};
    }

    Result<> planTable(const TableRows& rows)
    {
        const Table& table = rows.table();
        TablePlanner planner(rows, m_ledger.of(table.name), m_options);
        if (m_present.table(table.name)) {
            const Result<RowScope> scope =
                m_plan.appends ? scopeOfAppend(*m_connection, rows, m_triggers) : rows.scope();
            FIXTURA_TRY(scope);
            const SelectOptions options{.condition = scope->condition(m_connection->dialect(), table),
                                        .readsChildTables = !m_plan.appends && !rows.isFromBackup()};
            FIXTURA_TRY(forEachRow(*m_connection, table, options, [&](const Value::List& stored) {
                planner.addStoredRow(stored);
                return Result<>();
            }));
        }
        m_plan.tables.append(planner.finish());
        const auto isItsOwner = [&](const Table& other) { return other.shadowTables.contains(table.name); };
        if (std::ranges::any_of(m_present.tables, isItsOwner))
            m_plan.tables.last().handMade = 0;
        return {};
    }

    Result<> foreseeSideEffects(const std::vector<TableRows>& tables)
    {
        const QStringList loaded = withDescendants(m_present, tableNamesOf(tables));
        TableWrites writes;
        if (m_plan.appends) {
            writes = writesTo(loaded, Write::Insert | Write::Update);
        } else {
            writes = writesTo(loaded, Write::Insert | Write::Delete);
            const auto dependents = foreseeDependents(*m_connection, m_present, tables);
            FIXTURA_TRY(dependents);
            m_plan.dependents = *dependents;
        }
        for (const Dependent& dependent : std::as_const(m_plan.dependents)) {
            if (dependent.action == ForeignKey::OnDelete::Nullify)
                writes[dependent.table] |= Write::Update;
            else
                writes[dependent.table] |= Write::Delete;
        }
        m_plan.caveats = m_triggers.caveatsFor(writes.keys());

        QStringList atRisk = m_triggers.overwrittenAfter(writes);
        for (const QString& name : loaded) {
            if (!m_plan.appends)
                atRisk.removeAll(name);
            else if (m_present.tables.value(name).replacesOnConflict)
                atRisk.append(name);
        }
        atRisk.removeDuplicates();
        for (const QString& name : std::as_const(atRisk))
            FIXTURA_TRY(countRowsAtRisk(*m_present.table(name)));
        return {};
    }

    Result<> countRowsAtRisk(const Table& table)
    {
        const HashSet& loaded = m_ledger.of(table.name).rows;
        const RowHasher hashOf(table, table.columnNames());
        return forEachRow(*m_connection, table, {}, [&](const Value::List& stored) {
            if (!loaded.contains(hashOf(stored)))
                ++m_plan.rowsAtRisk[table.name];
            return Result<>();
        });
    }

    const LoadJob& m_job;
    const LoadOptions& m_options;
    Plan m_plan;
    /// Null if the database is yet to be made.
    std::unique_ptr<Connection> m_connection;
    Schema m_present;
    Triggers m_triggers;
    Ledger m_ledger;
};

} // namespace

bool Plan::deletesRows() const
{
    return !appends && std::ranges::any_of(tables, [](const TablePlan& table) {
        return table.changed + table.removed + table.unchanged > 0;
    });
}

qsizetype Plan::handMadeRows() const
{
    qsizetype count = 0;
    for (const TablePlan& table : tables)
        count += table.handMade;
    return count;
}

bool Plan::endangersOtherRows() const
{
    return handMadeRows() > 0 || !dependents.isEmpty() || !rowsAtRisk.isEmpty();
}

bool Plan::leavesOrphans() const
{
    return std::ranges::count(dependents, ForeignKey::OnDelete::Refuse, &Dependent::action) > 0;
}

QStringList Plan::warnings() const
{
    QStringList lines;
    for (const Dependent& dependent : dependents)
        lines.append(dependent.describe());
    for (const TablePlan& table : tables) {
        if (!table.canRollBack)
            lines.append(
                Tr::tr("The storage engine of %1 cannot roll back, so a failed load restores it from the backup.")
                    .arg(table.table));
    }
    return lines;
}

QStringList planTitles()
{
    return {Tr::tr("Table"),   Tr::tr("Added"),     Tr::tr("Changed"),
            Tr::tr("Removed"), Tr::tr("Unchanged"), Tr::tr("From")};
}

Result<QList<Plan>> makePlans(const QList<LoadJob>& jobs, const LoadOptions& options)
{
    QList<Plan> plans;
    for (const LoadJob& job : jobs) {
        const auto plan = Planner(job, options).make();
        FIXTURA_TRY(plan);
        plans.append(*plan);
    }
    return plans;
}

} // namespace fixtura
