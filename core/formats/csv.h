#pragma once

#include "core/base/result.h"
#include "core/base/value.h"
#include "core/source/span.h"

namespace fixtura
{

struct CsvCell {
    /// NULL for a bare empty cell, else text. A workbook's cell may have a type of its own.
    Value value;
    /// With its quotes, without the spaces around it.
    Span span;
};

using CsvRow = std::vector<CsvCell>;

struct CsvProblem {
    QString message;
    Span span;
};

/// How a file is laid out. What is left unset is detected.
struct CsvLayout {
    QChar separator;
    /// The line of the header, from 1.
    int headerLine = 0;
};

/// A table without its title, its empty rows and its trailing empty columns.
struct CsvTable {
    CsvLayout layout;
    CsvRow header;
    std::vector<CsvRow> rows;
    /// The rows above the header that held something.
    Span title;
};

Result<CsvTable, CsvProblem> readCsvTable(QStringView text, CsvLayout layout = {});

/// The same for rows that have been split already. Each has a cell at least, and their spans are in `text`.
[[nodiscard]] CsvTable tableAmong(std::vector<CsvRow> rows, QStringView text, CsvLayout layout);

/// All rows as they stand, empty ones too.
Result<std::vector<CsvRow>, CsvProblem> splitCsv(QStringView text, QChar separator);

/// Whether the row is skipped. A spreadsheet that quotes every cell writes an empty row as "","".
[[nodiscard]] bool isEmptyCsvRow(const CsvRow& row);

/// A nameless or repeated column, or a row longer than the header.
[[nodiscard]] std::vector<CsvProblem> findShapeProblems(const CsvTable& table);

/// The cell that reads back as this value.
[[nodiscard]] QString csvCell(const Value& value, QChar separator);

/// A cell that a spreadsheet shows as it is: an apostrophe keeps text from running as a formula.
[[nodiscard]] QString spreadsheetCell(const Value& value, QChar separator);
/// The text without the apostrophe that spreadsheetCell() put before it.
[[nodiscard]] QString withoutFormulaGuard(const QString& text);

} // namespace fixtura
