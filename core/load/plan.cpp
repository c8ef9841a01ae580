#include "core/load/plan.h"

#include "core/database/dialect.h"
#include "core/load/history.h"
#include "core/resolve/cast.h"

#include <QFileInfo>

#include <algorithm>

namespace fixtura
{
namespace
{

bool meanTheSame(const Value& a, const Value& b)
{
    // MySQL's FLOAT has seven digits, and jsonb has an order of its own for keys.
    if (a.is(Value::Kind::Float) && b.is(Value::Kind::Float))
        return a == b || float(a.real()) == float(b.real());
    if (a.is(Value::Kind::Map) && b.is(Value::Kind::Map)) {
        return a.entries().size() == b.entries().size() && std::ranges::all_of(a.entries(), [&](const auto& entry) {
                   return meanTheSame(entry.second, b[entry.first.toString()]);
               });
    }
    if (a.is(Value::Kind::List) && b.is(Value::Kind::List))
        return std::ranges::equal(a.items(), b.items(), meanTheSame);
    return a == b;
}

QString shown(const Value& value, const Column& column)
{
    return value.isNull() ? u"NULL"_s : abridged(displayText(value, column), 200);
}

class TablePlanner
{
public:
    TablePlanner(const TableRows& rows, const StoredTable& stored, bool appends)
        : m_rows(rows), m_table(rows.table()), m_stored(stored), m_appends(appends)
    {
    }

    TablePlan plan(const Ledger& ledger)
    {
        m_plan = {m_table.name, m_rows.setNames(), m_table.canRollBack};
        const std::vector<bool> isFromLoad = ledger.recognize(m_stored, m_table);
        const std::vector<qsizetype> matches = matchRows(m_rows, m_stored);
        std::vector<bool> stays(size_t(m_stored.rowCount()), m_appends);
        for (const qsizetype match : matches) {
            if (match >= 0)
                stays[size_t(match)] = true;
        }
        // Losses come first, so that they are among the details.
        for (qsizetype row = 0; row < m_stored.rowCount(); ++row) {
            if (stays[size_t(row)])
                continue;
            ++m_plan.removed;
            m_plan.irreplaceable += isFromLoad[size_t(row)] ? 0 : 1;
            if (hasRoom())
                m_plan.details.append({RowChange::Kind::Removed, keyOf(row), compare(-1, row)});
        }
        for (qsizetype row = 0; row < m_rows.size(); ++row) {
            const qsizetype match = matches[size_t(row)];
            const QList<CellChange> cells = match >= 0 || hasRoom() ? compare(row, match) : QList<CellChange>();
            const bool isSame = match >= 0 && cells.isEmpty();
            ++(match < 0 ? m_plan.added : isSame ? m_plan.unchanged : m_plan.changed);
            m_plan.irreplaceable += match >= 0 && !isSame && !isFromLoad[size_t(match)] ? 1 : 0;
            if (!isSame && hasRoom())
                m_plan.details.append(
                    {match < 0 ? RowChange::Kind::Added : RowChange::Kind::Changed, nameOf(row), cells});
        }
        return m_plan;
    }

private:
    [[nodiscard]] bool hasRoom() const { return m_plan.details.size() < TablePlan::mostDetails; }
    [[nodiscard]] QString keyOf(qsizetype stored) const
    {
        return KeyReader(m_stored, m_table, m_table.primaryKey)(stored).toString();
    }

    [[nodiscard]] QString nameOf(qsizetype row) const
    {
        const QString label = m_rows.labelOf(row);
        return label.isEmpty() ? makeKey(m_rows.typedValues(row, m_table.primaryKey)).toString() : label;
    }

    /// Either row may be -1.
    [[nodiscard]] QList<CellChange> compare(qsizetype row, qsizetype stored) const
    {
        QList<CellChange> cells;
        qsizetype storedColumn = -1;
        for (qsizetype index = 0; index < m_table.columns.size(); ++index) {
            const Column& column = m_table.columns[index];
            if (column.isGenerated())
                continue;
            ++storedColumn;
            const std::optional<Value> given = row < 0 ? Value() : m_rows.value(row, index);
            const Value before = stored < 0 ? Value() : m_stored.at(stored, storedColumn);
            if ((!given && (m_appends || column.isFilledByDatabase())) || given == before)
                continue;
            const Value typedBefore = typedValue(before, column);
            const Value typedAfter = typedValue(given.value_or(column.defaultValue), column);
            if (!meanTheSame(typedBefore, typedAfter))
                cells.append({column.name, stored < 0 ? QString() : shown(typedBefore, column),
                              row < 0 ? QString() : shown(typedAfter, column)});
        }
        return cells;
    }

    const TableRows& m_rows;
    const Table& m_table;
    const StoredTable& m_stored;
    bool m_appends;
    TablePlan m_plan;
};

} // namespace

bool Plan::deletesRows() const
{
    return !appends && std::ranges::any_of(tables, [](const TablePlan& table) {
        return table.changed + table.removed + table.unchanged > 0;
    });
}

qsizetype Plan::irreplaceableRows() const
{
    qsizetype count = 0;
    for (const TablePlan& table : tables)
        count += table.irreplaceable;
    for (const Dependent& dependent : dependents)
        count += dependent.affectedRows;
    return count;
}

bool Plan::leavesOrphans() const
{
    return std::ranges::count(dependents, ForeignKey::OnDelete::Refuse, &Dependent::action) > 0;
}

bool Plan::needsConsent() const
{
    return isProduction || leavesOrphans() || irreplaceableRows() > 0;
}

QStringList Plan::warnings() const
{
    QStringList lines;
    for (const Dependent& dependent : dependents) {
        const auto count = int(dependent.affectedRows);
        const QString line =
            dependent.action == ForeignKey::OnDelete::Cascade
                ? Tr::tr("%1 (%2 in all) loses %n row(s) by a cascade from %3.", nullptr, count)
            : dependent.action == ForeignKey::OnDelete::Nullify
                ? Tr::tr("%1 (%2 in all) gets NULL in %n row(s) that referred to %3.", nullptr, count)
                : Tr::tr("%1 (%2 in all) has %n row(s) that would point at nothing in %3.", nullptr, count);
        lines.append(line.arg(dependent.table, QString::number(dependent.allRows), dependent.targetTable));
    }
    for (const TablePlan& table : tables) {
        if (!table.canRollBack)
            lines.append(Tr::tr("The storage engine of %1 cannot roll back, so a failed load leaves it changed.")
                             .arg(table.table));
    }
    return lines;
}

QString RowChange::describe() const
{
    return QStringView(u"+~-")[qsizetype(kind)] + u" "_s + name;
}

QString RowChange::describe(const CellChange& cell) const
{
    return cell.column + u": "_s + cell.before + (kind == Kind::Changed ? u" → "_s : QString()) + cell.after;
}

QStringList TablePlan::summary() const
{
    return {table,
            QString::number(added),
            QString::number(changed),
            QString::number(removed),
            QString::number(unchanged),
            sets.join(u", "_s)};
}

QStringList planTitles()
{
    return {Tr::tr("Table"),   Tr::tr("Added"),     Tr::tr("Changed"),
            Tr::tr("Removed"), Tr::tr("Unchanged"), Tr::tr("From")};
}

static Result<Plan> makePlan(const LoadJob& job, const LoadOptions& options)
{
    Plan plan{.spec = job.spec, .isProduction = isProductionName(job.spec.environment), .appends = options.appends};
    plan.createsDatabase = job.createFrom && job.spec.engine == Engine::Sqlite && !QFileInfo::exists(job.spec.database);
    std::unique_ptr<Connection> connection;
    Schema present;
    if (!plan.createsDatabase) {
        auto opened = Connection::open(job.spec);
        FIXTURA_TRY(opened);
        connection = std::move(*opened);
        const auto catalog = connection->dialect().readCatalog(*connection);
        FIXTURA_TRY(catalog);
        present = *catalog;
        const auto production = isProduction(*connection, present, job.protectedEnvironments);
        FIXTURA_TRY(production);
        plan.isProduction = *production;
    }
    Schema catalog = job.createFrom && job.spec.engine == Engine::Sqlite ? *job.createFrom : Schema();
    catalog.tables.insert(present.tables);
    const auto tables = arrangeByTable(job.batches, catalog, job.spec.engine);
    FIXTURA_TRY(tables);
    const auto history = History::of(job.spec);
    const Ledger ledger = history ? history->ledger() : Ledger();
    for (const TableRows& rows : *tables) {
        const auto stored =
            present.table(rows.table().name) ? StoredTable::read(*connection, rows.table()) : StoredTable();
        FIXTURA_TRY(stored);
        plan.tables.append(TablePlanner(rows, *stored, options.appends).plan(ledger));
    }
    std::ranges::sort(plan.tables, {}, &TablePlan::table);
    if (connection && !options.appends) {
        const auto dependents = foreseeDependents(*connection, present, *tables);
        FIXTURA_TRY(dependents);
        plan.dependents = *dependents;
    }
    return plan;
}

Result<QList<Plan>> makePlans(const QList<LoadJob>& jobs, const LoadOptions& options)
{
    QList<Plan> plans;
    for (const LoadJob& job : jobs) {
        const auto plan = makePlan(job, options);
        FIXTURA_TRY(plan);
        plans.append(*plan);
    }
    return plans;
}

} // namespace fixtura
