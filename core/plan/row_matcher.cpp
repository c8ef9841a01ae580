#include "core/plan/row_matcher.h"

#include <algorithm>

namespace fixtura
{

RowMatcher::RowMatcher(const TableRows& rows) : m_rows(rows), m_isTaken(size_t(rows.size())) {}

void RowMatcher::prepare()
{
    const Table& table = m_rows.table();
    for (const QStringList& columns : {table.primaryKey, m_rows.identityColumns()})
        m_lookups.push_back({columns, ColumnPicker(table, table.storedColumnNames(), columns)});
    for (int row = 0; row < m_rows.size(); ++row) {
        const Value::List key = m_rows.typedValues(row, table.primaryKey);
        if (!key.empty() && std::ranges::none_of(key, &Value::isNull))
            m_lookups[0].entries.push_back({qHash(Value(key)), row});
        else
            m_lookups[1].entries.push_back({qHash(Value(m_rows.typedValues(row, m_lookups[1].columns))), row});
    }
    for (Lookup& lookup : m_lookups)
        std::ranges::stable_sort(lookup.entries, {}, &Entry::hash);
}

qsizetype RowMatcher::take(const Value::List& stored)
{
    // Not before, since most tables that are loaded are empty.
    if (m_lookups.empty())
        prepare();
    for (Lookup& lookup : m_lookups) {
        if (const qsizetype row = take(lookup, stored); row >= 0)
            return row;
    }
    return -1;
}

qsizetype RowMatcher::take(Lookup& lookup, const Value::List& stored)
{
    if (lookup.entries.empty())
        return -1;
    const Value values(lookup.pick(stored));
    const auto first = std::ranges::lower_bound(lookup.entries, qHash(values), {}, &Entry::hash);
    if (first == lookup.entries.end() || first->hash != qHash(values))
        return -1;
    if (first->taken == lookup.entries.end() - first)
        return -1;
    const int row = first[first->taken].row;
    if (m_rows.typedValues(row, lookup.columns) != values.items())
        return -1;
    ++first->taken;
    m_isTaken[size_t(row)] = true;
    return row;
}

std::vector<qsizetype> RowMatcher::rest() const
{
    std::vector<qsizetype> rows;
    for (qsizetype row = 0; row < m_rows.size(); ++row) {
        if (!m_isTaken[size_t(row)])
            rows.push_back(row);
    }
    return rows;
}

} // namespace fixtura
