#pragma once

#include "core/formats/csv.h"
#include "core/schema/schema.h"
#include "core/source/finding.h"

namespace fixtura
{

/// Turns `="007"`, by which a spreadsheet is kept from reading a number, into the text.
void unwrapTextFormulas(CsvTable& table);

/// Whether it reads like 4.00638E+12, which is how a spreadsheet saves a long number that it has rounded, or is a
/// workbook's number with more digits than a spreadsheet keeps.
[[nodiscard]] bool isRoundedNumber(const Value& value);

/// The cell that calls the last row a total, or null.
[[nodiscard]] const CsvCell* titleOfTotalsRow(const CsvTable& table);

/// The first cell of a first row that has nothing but units above numbers, such as "kg", and that leaves some column
/// empty which the next row fills; or null.
[[nodiscard]] const CsvCell* startOfUnitsRow(const CsvTable& table);

/// Tells, once for each kind, of what is converted as it stands although it may not be meant so: spaces around a
/// text, quoted empty cells. `types` has each column's, or null where that is unknown.
[[nodiscard]] Findings findLeftovers(const CsvTable& table, const SourcePtr& source, const QList<const Column*>& types);

} // namespace fixtura
