#include "core/sheets/sheet.h"

#include "core/base/controls.h"
#include "core/base/inflector.h"
#include "core/formats/masked_erb.h"
#include "core/sheets/headers.h"
#include "core/sheets/other_formats.h"
#include "core/sheets/spreadsheet_leftovers.h"
#include "core/sheets/workbook.h"

#include <algorithm>

namespace fixtura
{
namespace
{

Error otherFormat(const QString& name)
{
    return {Tr::tr("This is %1, and not CSV. Save the table as CSV, .xlsx or .ods.").arg(name)};
}

Result<> readText(Sheet& sheet, const QByteArray& bytes, const SheetOptions& options, bool masksErb)
{
    if (const QString name = otherFormatOfBytes(bytes); !name.isEmpty())
        return otherFormat(name);
    if (!options.sheet.isEmpty())
        return Error{Tr::tr("The file is not a workbook, so it has no sheet \"%1\".").arg(options.sheet)};
    const auto decoded = decode(bytes, options.encoding);
    if (!decoded) {
        const QString advice = Tr::tr("Name the file's encoding (%1).").arg(nameOf(Control::Encoding));
        sheet.findings.append(Finding::fromError(
            Rule::Encoding, {decoded.error().message + u' ' + advice, sheet.source->path(), decoded.error().line}));
        return {};
    }
    sheet.source = SourceFile::make(sheet.source->path(), decoded->text, decoded->encoding);
    if (const QString name = otherFormatOfText(decoded->text); !name.isEmpty())
        return otherFormat(name);
    auto table = readCsvTable(masksErb ? MaskedErb(decoded->text).text() : decoded->text, options.layout);
    if (!table) {
        sheet.report(Severity::Error, Rule::Syntax, table.error().span, table.error().message);
        return {};
    }
    sheet.table = std::move(*table);
    // Text copied from Markdown keeps its fences, and the first has been taken for a title.
    std::vector<CsvRow>& rows = sheet.table.rows;
    if (sheet.source->at(sheet.table.title).startsWith(u"```") && !rows.empty() &&
        sheet.source->at({rows.back().front().span.begin, sheet.source->size()}).trimmed() == u"```")
        rows.pop_back();
    return {};
}

Result<qsizetype> chooseSheet(const QStringList& names, const QString& wanted, const QString& set)
{
    if (const qsizetype exact = names.indexOf(wanted); exact >= 0)
        return exact;
    if (wanted.isEmpty() && names.size() == 1)
        return 0;
    const QString slug = slugOf(wanted.isEmpty() ? set : wanted);
    const auto similar = std::ranges::find(names, slug, [](const QString& name) { return slugOf(name); });
    if (similar != names.end())
        return similar - names.begin();
    return Error{Tr::tr("The workbook has the sheets %1. Say which one to read (%2).")
                     .arg(u'"' + names.join(u"\", \""_s) + u'"', nameOf(Control::Sheet))};
}

Result<> takeCells(Sheet& sheet, const Worksheet& worksheet, const SheetOptions& options)
{
    const int height = std::ranges::max(worksheet.cells, {}, &WorkbookCell::row).row + 1;
    const int width = std::ranges::max(worksheet.cells, {}, &WorkbookCell::column).column + 1;
    const int margin = std::ranges::min(worksheet.cells, {}, &WorkbookCell::column).column;
    if (qint64(height) * (width - margin) > workbook::mostCells)
        return workbook::tooManyCells();
    std::vector<CsvRow> rows(size_t(height), CsvRow(size_t(width - margin)));
    for (const auto& [row, column, value] : worksheet.cells)
        rows[size_t(row)][size_t(column - margin)].value = value;
    for (const auto& [top, column, merged] : worksheet.merges) {
        const bool isAmongCells = top >= 0 && column >= margin && column < width;
        for (int row = top + 1; isAmongCells && row < std::min(top + merged, height); ++row)
            rows[size_t(row)][size_t(column - margin)].value = rows[size_t(top)][size_t(column - margin)].value;
    }
    QString text;
    for (CsvRow& row : rows) {
        for (CsvCell& cell : row) {
            const qsizetype begin = text.size();
            text += abridged(cell.value.toString());
            cell.span = Span::between(begin, text.size());
            text += u'\t';
        }
        text.back() = u'\n';
    }
    sheet.source = SourceFile::make(sheet.source->path(), text);
    sheet.table = tableAmong(std::move(rows), text, {u'\t', options.layout.headerLine});
    for (CsvCell& name : sheet.table.header) {
        if (!name.value.isNull())
            name.value = name.value.toString().simplified();
    }
    return {};
}

Result<> readCells(Sheet& sheet, const QByteArray& bytes, const SheetOptions& options, const QString& set,
                   const Limits& limits)
{
    auto worksheets = readWorkbook(bytes, limits.fileMegabytes);
    FIXTURA_TRY(worksheets);
    worksheets->removeIf([](const Worksheet& worksheet) { return worksheet.cells.empty(); });
    if (worksheets->isEmpty())
        return Error{Tr::tr("The workbook is empty.")};
    for (const Worksheet& worksheet : std::as_const(*worksheets))
        sheet.sheetNames.append(worksheet.name);
    const auto chosen = chooseSheet(sheet.sheetNames, options.sheet, set);
    FIXTURA_TRY(chosen);
    sheet.sheetName = sheet.sheetNames[*chosen];
    FIXTURA_TRY(takeCells(sheet, worksheets->at(*chosen), options));
    if (options.sheet.isEmpty() && worksheets->size() > 1)
        sheet.report(Severity::Note, Rule::Syntax, {}, Tr::tr("Only the sheet \"%1\" is read.").arg(sheet.sheetName));
    return {};
}

void dropColumn(CsvTable& table, size_t column)
{
    table.header[column].value = {};
    for (CsvRow& row : table.rows) {
        if (column < row.size())
            row[column].value = {};
    }
}

void settleHeader(CsvTable& table, SheetOptions::RepeatedHeader how)
{
    QHash<QString, int> seen;
    for (size_t column = 0; column < table.header.size(); ++column) {
        Value& name = table.header[column].value;
        const int count = ++seen[name.toString()];
        if (count == 1 && !name.isNull())
            continue;
        if (how != SheetOptions::RepeatedHeader::Number)
            dropColumn(table, column);
        else if (name.isNull())
            name = u"column_%1"_s.arg(column + 1);
        else
            name = QString(name.toString() + u'_' + QString::number(count));
    }
}

} // namespace

Sheet Sheet::open(const QString& path, const QByteArray& bytes, const SheetOptions& options, const QString& set,
                  const Limits& limits, bool masksErb)
{
    Sheet sheet{SourceFile::make(path, {})};
    Result<> read;
    if (ZipArchive::isOne(bytes))
        read = readCells(sheet, bytes, options, set, limits);
    else
        read = readText(sheet, bytes, options, masksErb);
    if (!read)
        sheet.report(Severity::Error, Rule::Syntax, {}, read.error().message);
    else if (sheet.table.header.empty() && !sheet.hasErrors())
        sheet.report(Severity::Error, Rule::Syntax, {}, Tr::tr("The file has no header."));
    return sheet;
}

void Sheet::settleShape(const SheetOptions& options)
{
    if (options.repeatedHeader != SheetOptions::RepeatedHeader::Refuse)
        settleHeader(table, options.repeatedHeader);
    const size_t width = table.header.size();
    for (CsvRow& row : table.rows) {
        if (row.size() <= width || options.longRows == SheetOptions::LongRows::Refuse)
            continue;
        if (options.longRows == SheetOptions::LongRows::Join && isWorkbook()) {
            for (const CsvCell& extra : std::span(row).subspan(width))
                row[width - 1].value =
                    QString(row[width - 1].value.toString() + u' ' + extra.value.toString()).trimmed();
        } else if (options.longRows == SheetOptions::LongRows::Join) {
            row[width - 1].value = source->at({row[width - 1].span.begin, row.back().span.end}).toString();
        }
        row.resize(width);
    }
    for (const CsvProblem& problem : findShapeProblems(table)) {
        const bool isInHeader = problem.span.begin <= table.header.back().span.end;
        QString hint;
        if (isInHeader)
            hint = Tr::tr("Such columns can be numbered or dropped (%1).").arg(nameOf(Control::RepeatedHeader));
        else if (problem.span.begin > source->lineStart(problem.span.begin))
            hint = Tr::tr("Extra cells can be cut off or joined to the last (%1).").arg(nameOf(Control::LongRows));
        report(Severity::Error, Rule::Syntax, problem.span, QString(problem.message + u' ' + hint).trimmed());
    }
}

void Sheet::tidy(const SheetOptions& options, const FixtureSet& set)
{
    reportTitle();
    const bool isExport = isOwnExport(*this, set);
    if (isExport)
        restoreExportedTexts(*this);
    else if (!isWorkbook())
        unwrapTextFormulas(table);
    settleShape(options);
    if (isExport || options.keepsAllRows)
        return;
    const QString option = nameOf(Control::AllRows);
    if (const CsvCell* title = titleOfTotalsRow(table)) {
        report(Severity::Warning, Rule::Syntax, title->span,
               Tr::tr("This looks like a row of totals, and is left out. It can be kept (%1).").arg(option));
        table.rows.pop_back();
    }
    if (const CsvCell* unit = startOfUnitsRow(table)) {
        report(Severity::Warning, Rule::Syntax, unit->span,
               Tr::tr("This looks like a row of units, and is left out. It can be kept (%1).").arg(option));
        table.rows.erase(table.rows.begin());
    }
}

void Sheet::report(Severity severity, Rule rule, Span span, const QString& message)
{
    findings.append({severity, rule, source, span, message});
}

void Sheet::reportTitle()
{
    if (!table.title.isEmpty())
        report(Severity::Note, Rule::Syntax, table.title,
               Tr::tr("This is taken for a title above the header, and skipped."));
}

void Sheet::sortFindings()
{
    std::ranges::stable_sort(findings, {}, [](const Finding& finding) { return finding.span.begin; });
}

QStringList Sheet::headers() const
{
    QStringList names;
    for (const CsvCell& name : table.header)
        names.append(name.value.toString());
    return names;
}

CsvCell Sheet::cell(qsizetype row, qsizetype column) const
{
    const CsvRow& cells = table.rows[size_t(row)];
    if (column < std::ssize(cells))
        return cells[size_t(column)];
    return {{}, {cells.back().span.end, cells.back().span.end}};
}

} // namespace fixtura
