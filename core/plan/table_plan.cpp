#include "core/plan/table_plan.h"

#include "core/database/stored_form.h"
#include "core/resolve/cast.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QString shown(const Value& value, const Column& column)
{
    if (value.isNull())
        return u"NULL"_s;
    return abridged(displayText(value, column), 200);
}

} // namespace

QString RowChange::describe() const
{
    QString line = QStringView(u"+~-")[qsizetype(kind)] + u" "_s + name;
    if (isHandMade)
        line += u' ' + Tr::tr("(made or edited by hand)");
    return line;
}

QString RowChange::describe(const CellChange& cell) const
{
    if (kind == Kind::Changed)
        return u"%1: %2 → %3"_s.arg(cell.column, cell.before, cell.after);
    return cell.column + u": "_s + cell.before + cell.after;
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

TablePlanner::TablePlanner(const TableRows& rows, const Ledger::Entry& loaded, const LoadOptions& options)
    : m_rows(rows), m_table(rows.table()), m_loaded(loaded), m_appends(options.appends),
      m_mostDetails(options.listsRows ? TablePlan::mostDetails : 0), m_matcher(rows),
      m_hashOf(m_table, m_table.columnNames()),
      m_keyOf(m_table, m_table.storedColumnNames(), m_table.primaryKey), m_plan{m_table.name, rows.setNames(),
                                                                                m_table.canRollBack}
{
    const QStringList stored = m_table.storedColumnNames();
    for (qsizetype index = 0; index < m_table.columns.size(); ++index) {
        if (const Column& column = m_table.columns[index]; !column.isGenerated() && !column.isRowId)
            m_columns.append({index, size_t(stored.indexOf(column.name))});
    }
}

void TablePlanner::addStoredRow(const Value::List& stored)
{
    const qsizetype row = m_matcher.take(stored);
    if (row < 0 && m_appends)
        return;
    const bool isLoaded = m_loaded.rows.contains(m_hashOf(stored));
    bool losesValues = true;
    if (row < 0) {
        ++m_plan.removed;
        // Losses come first, so that they are among the details.
        if (m_plan.details.size() < m_mostDetails)
            m_plan.details.append(
                {RowChange::Kind::Removed, makeKey(m_keyOf(stored)).toString(), cellsOfRemoved(stored), !isLoaded});
    } else if (const QList<CellChange> cells = compare(row, stored, isLoaded); cells.isEmpty()) {
        ++m_plan.unchanged;
        losesValues = losesFilledValue(row, stored);
    } else {
        ++m_plan.changed;
        if (m_changes.size() < m_mostDetails)
            m_changes.insert(row, {RowChange::Kind::Changed, nameOf(row), cells, !isLoaded});
    }
    if (!losesValues || isLoaded)
        return;
    ++m_plan.handMade;
    if (!m_table.primaryKey.isEmpty())
        m_plan.handMadeKeys.append(makeKey(m_keyOf(stored)).toStrings().join(u'/'));
}

TablePlan TablePlanner::finish()
{
    for (const qsizetype row : m_matcher.rest()) {
        ++m_plan.added;
        if (m_changes.size() < m_mostDetails)
            m_changes.insert(row, {RowChange::Kind::Added, nameOf(row), cellsOfAdded(row)});
    }
    m_plan.details += m_changes.values().mid(0, m_mostDetails - m_plan.details.size());
    return m_plan;
}

QList<CellChange> TablePlanner::compare(qsizetype row, const Value::List& stored, bool isLoaded) const
{
    QList<CellChange> cells;
    for (const auto& [column, place] : m_columns) {
        if (const auto change = compareCell(row, column, stored[place], isLoaded))
            cells.append(*change);
    }
    return cells;
}

/// Nothing if the load leaves the value as it is, or changes it only because time has passed.
std::optional<CellChange> TablePlanner::compareCell(qsizetype row, qsizetype column, const Value& before,
                                                    bool isLoaded) const
{
    if (isLoaded && m_rows.originOf(row, column) == Origin::Timestamp)
        return std::nullopt;
    const Column& definition = m_table.columns[column];
    std::optional<Value> after = m_rows.value(row, column);
    if (after == before)
        return std::nullopt;
    if (!after) {
        if (m_appends || definition.isFilledByDatabase())
            return std::nullopt;
        after = m_rows.defaultOf(definition);
    }
    const Value typedBefore = typedValue(before, definition);
    const Value typedAfter = typedValue(*after, definition);
    if (areStoredAlike(typedBefore, typedAfter, definition, m_rows.engine()))
        return std::nullopt;
    if (isLoaded && isFreshTime(row, column, typedBefore, typedAfter))
        return std::nullopt;
    return CellChange{definition.name, shown(typedBefore, definition), shown(typedAfter, definition)};
}

QList<CellChange> TablePlanner::cellsOfAdded(qsizetype row) const
{
    QList<CellChange> cells;
    for (const auto& [column, place] : m_columns) {
        if (const auto change = compareCell(row, column, {}, /*isLoaded=*/false))
            cells.append({.column = change->column, .after = change->after});
    }
    return cells;
}

QList<CellChange> TablePlanner::cellsOfRemoved(const Value::List& stored) const
{
    QList<CellChange> cells;
    for (const auto& [column, place] : m_columns) {
        const Column& definition = m_table.columns[column];
        if (const Value before = typedValue(stored[place], definition); !before.isNull())
            cells.append({.column = definition.name, .before = shown(before, definition)});
    }
    return cells;
}

/// Whether the value differs only because it is now a later time than at the last load.
bool TablePlanner::isFreshTime(qsizetype row, qsizetype column, const Value& before, const Value& after) const
{
    if (m_rows.originOf(row, column) == Origin::Typed || !before.is(Value::Kind::Time) || !after.is(Value::Kind::Time))
        return false;
    return std::abs((after.time().seconds - before.time().seconds) - (m_rows.clock() - m_loaded.clock)) <= 1;
}

/// Whether the stored row has a value that the database would make anew, such as an id or a token.
bool TablePlanner::losesFilledValue(qsizetype row, const Value::List& stored) const
{
    if (m_appends)
        return false;
    return std::ranges::any_of(m_columns, [&](const auto& compared) {
        const auto& [column, place] = compared;
        return m_table.columns[column].isFilledByDatabase() && !m_rows.gives(row, column) && !stored[place].isNull();
    });
}

QString TablePlanner::nameOf(qsizetype row) const
{
    QString label = m_rows.labelOf(row);
    if (label.isEmpty())
        return makeKey(m_rows.typedValues(row, m_table.primaryKey)).toString();
    return label;
}

} // namespace fixtura
