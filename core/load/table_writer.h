#pragma once

#include "core/load/chunks.h"

namespace fixtura
{

/// Called with the number of rows just written. An error, such as a cancel, stops the writing.
using RowsWritten = std::function<Result<>(qsizetype count)>;

/// Inserts the rows at these positions, in their order. An error names the record that the database refused.
Result<> insertRows(Connection& connection, const TableRows& rows, RowPositions positions, const RowsWritten& written);

/// The same, but it goes on past the records that are refused, and tells of each.
Result<> insertAcceptedRows(Connection& connection, const TableRows& rows, RowPositions positions,
                            const std::function<void(const Error&)>& noteRefusal);

/// Brings many rows into the order of their ids, if they all give one. A table that is kept in that order takes them
/// fastest so.
void sortById(const TableRows& rows, std::vector<qsizetype>& positions);

[[nodiscard]] std::vector<qsizetype> allPositionsOf(const TableRows& rows);

/// Deletes the stored rows that these replace.
Result<> deleteReplacedRows(Connection& connection, const TableRows& rows);

/// Sets the columns that the row gives, in the stored row with its primary key.
Result<> updateRow(Connection& connection, const TableRows& rows, qsizetype row);

} // namespace fixtura
