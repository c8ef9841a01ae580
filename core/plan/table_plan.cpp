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
    return value.isNull() ? u"NULL"_s : abridged(displayText(value, column), 200);
}

} // namespace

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
                {RowChange::Kind::Removed, makeKey(m_keyOf(stored)).toString(), compare(-1, stored, isLoaded)});
    } else if (const QList<CellChange> cells = compare(row, stored, isLoaded); cells.isEmpty()) {
        ++m_plan.unchanged;
        losesValues = losesFilledValue(row, stored);
    } else {
        ++m_plan.changed;
        if (m_changes.size() < m_mostDetails)
            m_changes.insert(row, {RowChange::Kind::Changed, nameOf(row), cells});
    }
    if (!losesValues || isLoaded)
        return;
    ++m_plan.irreplaceable;
    if (!m_table.primaryKey.isEmpty())
        m_plan.irreplaceableKeys.append(makeKey(m_keyOf(stored)).toStrings().join(u'/'));
}

TablePlan TablePlanner::finish()
{
    for (const qsizetype row : m_matcher.rest()) {
        ++m_plan.added;
        if (m_changes.size() < m_mostDetails)
            m_changes.insert(row, {RowChange::Kind::Added, nameOf(row), compare(row, {}, false)});
    }
    m_plan.details += m_changes.values().mid(0, m_mostDetails - m_plan.details.size());
    return m_plan;
}

/// `row` may be -1, and `stored` empty.
QList<CellChange> TablePlanner::compare(qsizetype row, const Value::List& stored, bool isLoaded) const
{
    QList<CellChange> cells;
    for (const auto& [index, place] : m_columns) {
        const Column& column = m_table.columns[index];
        const bool followsClock = isLoaded && row >= 0 && m_rows.originOf(row, index) == Origin::Timestamp;
        if (followsClock)
            continue;
        const std::optional<Value> given = row < 0 ? Value() : m_rows.value(row, index);
        const Value before = stored.empty() ? Value() : stored[place];
        if ((!given && (m_appends || column.isFilledByDatabase())) || given == before)
            continue;
        const Value typedBefore = typedValue(before, column);
        const Value typedAfter = typedValue(given ? *given : m_rows.defaultOf(column), column);
        if (areStoredAlike(typedBefore, typedAfter, column, m_rows.engine()) ||
            (isLoaded && row >= 0 && isFreshTime(row, index, typedBefore, typedAfter)))
            continue;
        cells.append({column.name, stored.empty() ? QString() : shown(typedBefore, column),
                      row < 0 ? QString() : shown(typedAfter, column)});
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
    return !m_appends && std::ranges::any_of(m_columns, [&](const std::pair<qsizetype, size_t>& places) {
        return m_table.columns[places.first].isFilledByDatabase() && !m_rows.gives(row, places.first) &&
               !stored[places.second].isNull();
    });
}

QString TablePlanner::nameOf(qsizetype row) const
{
    const QString label = m_rows.labelOf(row);
    return label.isEmpty() ? makeKey(m_rows.typedValues(row, m_table.primaryKey)).toString() : label;
}

} // namespace fixtura
