#include "core/load/load.h"

#include "core/plan/row_matcher.h"

namespace fixtura
{
namespace
{

/// Updates the stored rows in the scope that the rows stand for. Gives the positions of the other rows.
Result<std::vector<qsizetype>> updatePresentRows(Connection& connection, const TableRows& rows, const RowScope& scope,
                                                 const RowsWritten& written)
{
    RowMatcher matcher(rows);
    std::vector<qsizetype> present;
    const SelectOptions options{.condition = scope.condition(connection.dialect(), rows.table()),
                                .readsChildTables = false};
    FIXTURA_TRY(forEachRow(connection, rows.table(), options, [&](const Value::List& stored) {
        if (const qsizetype row = matcher.take(stored); row >= 0)
            present.push_back(row);
        return Result<>();
    }));
    std::ranges::sort(present);
    for (const qsizetype row : present) {
        FIXTURA_TRY(updateRow(connection, rows, row));
        FIXTURA_TRY(written(1));
    }
    return matcher.rest();
}

} // namespace

Result<> Load::admit(const Table& table) const
{
    if (m_policies.hidingTables.contains(table.name))
        return Error{
            Tr::tr(
                "Row security hides rows of %1 from this role, so the plan cannot show what would be lost. Connect as a role that sees them all.")
                .arg(table.name)};
    return {};
}

Result<> Load::writeRows()
{
    if (!m_options.appends) {
        for (auto rows = m_tables.rbegin(); rows != m_tables.rend(); ++rows)
            FIXTURA_TRY(deleteReplacedRows(m_connection, *rows));
    }
    for (const TableRows& rows : m_tables)
        FIXTURA_TRY(writeTable(rows));
    return applyForeignKeys();
}

Result<> Load::writeTable(const TableRows& rows)
{
    const Table& table = rows.table();
    Result<std::vector<qsizetype>> newRows;
    if (m_options.appends)
        newRows = updatePresentRows(m_connection, rows, m_scopes.value(table.name), m_progress.written);
    else
        newRows = allPositionsOf(rows);
    FIXTURA_TRY(newRows);
    // A trigger would see the order.
    if (m_triggers.isEmpty() && m_dialect.keepsRowsById(table))
        sortById(rows, *newRows);
    if (m_options.isDryRun && m_options.noteRefusal)
        return insertAcceptedRows(m_connection, rows, *newRows, m_options.noteRefusal);
    return insertRows(m_connection, rows, *newRows, m_progress.written);
}

Result<> Load::finishWriting()
{
    m_warnings = m_triggers.caveatsFor(m_writtenDirectly) + m_warnings;
    if (!m_backup)
        return {};
    return recordRows();
}

Result<> Load::recordRows()
{
    for (const TableRows& rows : m_tables) {
        if (!m_options.appends || m_backup->knowsHandMadeRowsOf(rows.table()))
            FIXTURA_TRY(m_backup->record(rows.table(), m_scopes.value(rows.table().name), rows.clock()));
    }
    m_overwritten.removeDuplicates();
    for (const QString& name : std::as_const(m_overwritten)) {
        if (!m_scopes.contains(name) && m_backup->knowsHandMadeRowsOf(*m_catalog.table(name)))
            FIXTURA_TRY(m_backup->record(*m_catalog.table(name), {}, 0));
    }
    return {};
}

} // namespace fixtura
