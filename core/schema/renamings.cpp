#include "core/schema/renamings.h"

namespace fixtura
{

void Renamings::renameTable(const QString& table, const Change& change)
{
    for (Change& earlier : m_tables) {
        if (earlier.newName == table)
            earlier = change;
    }
    m_tables.insert(table, change);
    add(change.newName, {}, change.migration);
    for (const auto& place : m_columns.keys()) {
        if (place.first == table)
            m_columns.insert({change.newName, place.second}, m_columns.take(place));
    }
}

void Renamings::renameColumn(const QString& table, const QString& column, const Change& change)
{
    for (auto earlier = m_columns.begin(); earlier != m_columns.end(); ++earlier) {
        if (earlier.key().first == table && earlier->newName == column)
            *earlier = change;
    }
    m_columns.insert({table, column}, change);
    add(table, change.newName, change.migration);
}

void Renamings::removeColumns(const QString& table, const QStringList& columns)
{
    m_columns.removeIf(
        [&](const auto& earlier) { return earlier.key().first == table && columns.contains(earlier->newName); });
}

} // namespace fixtura
