#include "core/transfer/spreadsheet_leftovers.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{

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

bool looksLikeJson(const QString& text)
{
    static const QRegularExpression start(uR"re(\A\s*(?:\[\s*\[|(?:\[\s*)?\{\s*"[^"]*"\s*:))re"_s);
    return text.contains(start);
}

} // namespace fixtura
