#include "core/sheets/spreadsheet_leftovers.h"

#include "core/sheets/local_spelling.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

/// The first cell that the test, which also gets the index of its column, accepts; or null.
const CsvCell* findCell(const CsvTable& table, const std::function<bool(const CsvCell&, qsizetype)>& test)
{
    for (const CsvRow& row : table.rows) {
        for (qsizetype column = 0; column < std::ssize(row); ++column) {
            if (test(row[size_t(column)], column))
                return &row[size_t(column)];
        }
    }
    return nullptr;
}

/// Digits with whatever marks and signs a number may have in some country.
bool isFigure(const CsvCell& cell)
{
    static const QRegularExpression figure(uR"(\A[-+(−]?\d[\d\s.,'’]*[-)%]?\z)"_s);
    return splitCurrency(cell.value.toString()).amount.contains(figure);
}

bool isBlankCell(const CsvCell& cell)
{
    return cell.value.toString().isEmpty();
}

bool holdsNumbersBelowFirstRow(const CsvTable& table, size_t column)
{
    const auto rows = std::span(table.rows).subspan(1);
    const auto hasFigure = [&](const CsvRow& row) { return column < row.size() && isFigure(row[column]); };
    const auto fits = [&](const CsvRow& row) {
        return column >= row.size() || isBlankCell(row[column]) || hasFigure(row);
    };
    return std::ranges::any_of(rows, hasFigure) && std::ranges::all_of(rows, fits);
}

/// In a column that is named like one of dates, the first value, if that counts the days to some year after 1950.
const CsvCell* firstSerialDate(const CsvTable& table, size_t column)
{
    static const QRegularExpression dateName(uR"((?i)(\b|_)date(\b|_)|[_ ](on|at)\z)"_s);
    static const QRegularExpression serial(uR"(\A[2-6]\d{4}([.,]\d+)?\z)"_s);
    if (!table.header[column].value.toString().contains(dateName))
        return nullptr;
    for (const CsvRow& row : table.rows) {
        if (column >= row.size() || isBlankCell(row[column]))
            continue;
        if (!row[column].value.toString().contains(serial))
            return nullptr;
        return &row[column];
    }
    return nullptr;
}

} // namespace

const CsvCell* startOfUnitsRow(const CsvTable& table)
{
    static const QRegularExpression unit(uR"(\A(?!(?i:n/?a|nil|null|none|\\N)\z)\D{1,8}\z)"_s);
    if (table.rows.size() < 3)
        return nullptr;
    bool lacksOtherValues = false;
    const CsvCell* first = nullptr;
    for (size_t column = 0; column < table.rows.front().size(); ++column) {
        const CsvCell& cell = table.rows.front()[column];
        if (isBlankCell(cell)) {
            const CsvRow& next = table.rows[1];
            if (column < next.size() && !isBlankCell(next[column]))
                lacksOtherValues = true;
            continue;
        }
        if (!cell.value.toString().contains(unit) || !holdsNumbersBelowFirstRow(table, column))
            return nullptr;
        // A dash says that the column has no unit.
        if (!first && cell.value.text() != u"-")
            first = &cell;
    }
    if (!lacksOtherValues)
        return nullptr;
    return first;
}

void unwrapTextFormulas(CsvTable& table)
{
    static const QRegularExpression formula(uR"re(^="([^"]*)"$)re"_s);
    for (CsvRow& row : table.rows) {
        for (CsvCell& cell : row) {
            if (!cell.value.text().startsWith(u'='))
                continue;
            if (const auto match = formula.match(cell.value.toString()); match.hasMatch())
                cell.value = match.captured(1);
        }
    }
}

bool isRoundedNumber(const Value& value)
{
    static const QRegularExpression scientific(uR"(^-?\d(?:[.,]\d+)?E\+[1-9]\d$)"_s);
    constexpr qint64 sixteenDigits = 1'000'000'000'000'000;
    if (value.integer() >= sixteenDigits)
        return value.integer() % 10 == 0;
    return value.text().contains(u"E+") && value.toString().contains(scientific);
}

const CsvCell* titleOfTotalsRow(const CsvTable& table)
{
    static const QRegularExpression title(
        uR"(^(?i:(?:grand |sub)?totals?|sum|summe|gesamt(?:summe)?|totale?|totaal|suma|razem|итого|合計|総計):?$)"_s);
    if (table.rows.size() < 2)
        return nullptr;
    const CsvRow& last = table.rows.back();
    const auto first = std::ranges::find_if_not(last, isBlankCell);
    if (first == last.end() || !first->value.toString().contains(title))
        return nullptr;
    // A record may be called Total too, but it has more than numbers.
    const auto fits = [](const CsvCell& cell) { return isBlankCell(cell) || isFigure(cell); };
    if (std::any_of(first + 1, last.end(), isFigure) && std::all_of(first + 1, last.end(), fits))
        return &*first;
    return nullptr;
}

Findings findLeftovers(const CsvTable& table, const SourcePtr& source, const QList<const Column*>& types)
{
    Findings findings;
    const auto report = [&](const CsvCell* cell, Severity severity, Rule rule, const QString& message) {
        if (cell)
            findings.append({severity, rule, source, cell->span, message});
    };
    const auto staysText = [&](qsizetype column) {
        return !types.value(column) || types[column]->type == ColumnType::Text;
    };
    const auto isQuoted = [&](const CsvCell& cell) { return source->at(cell.span).startsWith(u'"'); };
    const auto isPadded = [&](const CsvCell& cell, qsizetype column) {
        const QStringView text = cell.value.text();
        return !text.isEmpty() && (isBlank(text.front()) || isBlank(text.back())) && staysText(column);
    };
    const auto isEmptyText = [&](const CsvCell& cell, qsizetype column) {
        return cell.value.isText() && cell.value.text().isEmpty() && staysText(column);
    };
    const auto hasExponent = [&](const CsvCell& cell, qsizetype column) {
        static const QRegularExpression scientific(uR"(^-?\d\.\d+E[-+]\d\d$)"_s);
        return !types.value(column) && cell.value.text().contains(u'E') && cell.value.toString().contains(scientific) &&
               !isRoundedNumber(cell.value);
    };

    const auto isError = [&](const CsvCell& cell, qsizetype column) {
        static const QRegularExpression error(uR"(\A#(DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|#+)\z)"_s);
        return cell.value.text().startsWith(u'#') && staysText(column) && cell.value.toString().contains(error);
    };
    report(findCell(table, isError), Severity::Warning, Rule::ValueChanged,
           Tr::tr("This looks like a spreadsheet's error, and is kept as text."));
    for (qsizetype column = 0; column < std::ssize(table.header); ++column) {
        if (!types.value(column))
            report(
                firstSerialDate(table, size_t(column)), Severity::Warning, Rule::ValueChanged,
                Tr::tr(
                    "This looks like a spreadsheet's number for a date, and stays a number. Format its column as dates, and save it again."));
    }
    report(findCell(table, isPadded), Severity::Note, Rule::ValueChanged,
           Tr::tr("Spaces around a text are kept, here and below."));
    report(findCell(table, hasExponent), Severity::Note, Rule::ValueChanged,
           Tr::tr("A number with an exponent stays text where the column's type is not known."));
    if (std::ranges::all_of(table.header, isQuoted))
        report(findCell(table, isEmptyText), Severity::Note, Rule::ValueChanged,
               Tr::tr("An empty cell in quotes becomes empty text, and not NULL, here and below."));
    return findings;
}

} // namespace fixtura
