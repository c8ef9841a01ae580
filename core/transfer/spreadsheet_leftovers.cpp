#include "core/transfer/spreadsheet_leftovers.h"

#include "core/base/numbers.h"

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

bool holdsNumbersBelowFirstRow(const CsvTable& table, size_t column)
{
    return std::all_of(table.rows.begin() + 1, table.rows.end(),
                       [&](const CsvRow& row) { return column < row.size() && isNumber(row[column].value.text()); });
}

/// The first cell of a first row that has nothing but units above numbers, such as "kg", and that leaves some column
/// empty which the next row fills; or null.
const CsvCell* startOfUnitsRow(const CsvTable& table)
{
    static const QRegularExpression unit(uR"(\A(?!(?i:n/?a|nil|null|none)\z)\D{1,8}\z)"_s);
    if (table.rows.size() < 3)
        return nullptr;
    bool lacksOtherValues = false;
    const CsvCell* first = nullptr;
    for (size_t column = 0; column < table.rows.front().size(); ++column) {
        const CsvCell& cell = table.rows.front()[column];
        if (cell.value.text().isEmpty()) {
            const CsvRow& next = table.rows[1];
            lacksOtherValues = lacksOtherValues || (column < next.size() && !next[column].value.text().isEmpty());
            continue;
        }
        if (!cell.value.toString().contains(unit) || !holdsNumbersBelowFirstRow(table, column))
            return nullptr;
        if (!first)
            first = &cell;
    }
    return lacksOtherValues ? first : nullptr;
}

} // namespace

void unwrapTextFormulas(CsvTable& table)
{
    static const QRegularExpression formula(uR"re(^="([^"]*)"$)re"_s);
    for (CsvRow& row : table.rows) {
        for (CsvCell& cell : row) {
            if (const auto match = formula.match(cell.value.toString()); match.hasMatch())
                cell.value = match.captured(1);
        }
    }
}

bool isRoundedNumber(const QString& text)
{
    static const QRegularExpression scientific(uR"(^-?\d(?:[.,]\d+)?E\+[1-9]\d$)"_s);
    return text.contains(scientific);
}

const CsvCell* titleOfTotalsRow(const CsvTable& table)
{
    static const QRegularExpression title(uR"(^(?i:(?:grand )?totals?|sum|summe|gesamt|合計|総計):?$)"_s);
    if (table.rows.size() < 2)
        return nullptr;
    const CsvRow& last = table.rows.back();
    const auto first = std::ranges::find_if(last, [](const CsvCell& cell) { return !cell.value.toString().isEmpty(); });
    return first != last.end() && first->value.toString().contains(title) ? &*first : nullptr;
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
        const QString text = cell.value.toString();
        return !types.value(column) && text.contains(scientific) && !isRoundedNumber(text);
    };

    report(titleOfTotalsRow(table), Severity::Warning, Rule::Syntax,
           Tr::tr("This looks like a row of totals, and becomes a record too."));
    report(startOfUnitsRow(table), Severity::Warning, Rule::Syntax,
           Tr::tr("This looks like a row of units, and becomes a record too."));
    report(findCell(table, isPadded), Severity::Note, Rule::ValueChanged,
           Tr::tr("Spaces around a text are kept, here and below."));
    report(findCell(table, hasExponent), Severity::Note, Rule::ValueChanged,
           Tr::tr("A number with an exponent stays text where the column's type is not known."));
    if (std::ranges::all_of(table.header, isQuoted))
        report(findCell(table, isEmptyText), Severity::Note, Rule::ValueChanged,
               Tr::tr("An empty cell in quotes becomes empty text, and not NULL, here and below."));
    return findings;
}

bool looksLikeJson(const QString& text)
{
    static const QRegularExpression start(uR"re(\A\s*(?:\[\s*\[|(?:\[\s*)?\{\s*"[^"]*"\s*:))re"_s);
    return text.contains(start);
}

} // namespace fixtura
