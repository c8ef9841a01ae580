#pragma once

#include "core/formats/csv.h"
#include "core/sheets/local_spelling.h"
#include "core/source/finding.h"

namespace fixtura
{

class FixtureSet;

/// How to read a table. What is left unset is detected, or refused where it could be read in two ways.
struct SheetOptions {
    enum class RepeatedHeader : quint8 { Refuse, Number, KeepFirst };
    enum class LongRows : quint8 { Refuse, Cut, Join };

    /// Empty for UTF-8. A byte-order mark overrides it.
    QByteArray encoding;
    CsvLayout layout;
    /// Which of a workbook's sheets.
    QString sheet;
    DateOrder dateOrder = DateOrder::Detect;
    DecimalMark decimalMark = DecimalMark::Detect;
    RepeatedHeader repeatedHeader = RepeatedHeader::Refuse;
    LongRows longRows = LongRows::Refuse;
    /// Rows of totals and of units become records too.
    bool keepsAllRows = false;
};

/// A table from a CSV file or from one sheet of a workbook, with all that there is to say about it.
struct Sheet {
    /// The header and the rows as they stand. A workbook with several sheets gives the one called like `set`, unless
    /// the options name one. With `masksErb`, the cells hold MaskedErb's marks in place of tags.
    [[nodiscard]] static Sheet open(const QString& path, const QByteArray& bytes, const SheetOptions& options,
                                    const QString& set, const Limits& limits, bool masksErb = false);

    /// Mends or reports repeated headers and long rows.
    void settleShape(const SheetOptions& options);
    /// For plain data of this set: the shape, and then what a spreadsheet or an export leaves in and around the rows.
    void tidy(const SheetOptions& options, const FixtureSet& set);

    void report(Severity severity, Rule rule, Span span, const QString& message);
    void reportTitle();
    void sortFindings();
    [[nodiscard]] bool hasErrors() const { return countOf(findings, Severity::Error) > 0; }

    [[nodiscard]] bool isWorkbook() const { return !sheetNames.isEmpty(); }
    [[nodiscard]] qsizetype rowCount() const { return std::ssize(table.rows); }
    [[nodiscard]] qsizetype columnCount() const { return std::ssize(table.header); }
    [[nodiscard]] QString headerOf(qsizetype column) const { return table.header[size_t(column)].value.toString(); }
    [[nodiscard]] QStringList headers() const;
    /// An empty one at the row's end, if the row is too short.
    [[nodiscard]] CsvCell cell(qsizetype row, qsizetype column) const;
    [[nodiscard]] int lineOf(qsizetype row) const { return source->positionOf(cell(row, 0).span.begin).line; }

    /// For a workbook, a text with a line for each row, so that a finding's line is the row's number.
    SourcePtr source;
    /// Without a header if the file cannot be read.
    CsvTable table;
    /// A workbook's sheets that hold something, and the one that was read.
    QStringList sheetNames;
    QString sheetName;
    Findings findings;
};

} // namespace fixtura
