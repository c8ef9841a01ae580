#include "core/edit/clipboard.h"

#include "core/formats/csv.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// The slot for each cell of a header row, with an empty name for the labels. Nothing if the row is no header.
QStringList readHeader(const FixtureSet& set, const CsvRow& row)
{
    QStringList names;
    for (const CsvCell& cell : row) {
        const QString name = cell.value.toString();
        const auto isKnown = [](const Slot& slot) { return slot.column >= 0 || slot.association; };
        if (name == u"_label" || name.compare(set.titleOfLabels(), Qt::CaseInsensitive) == 0)
            names.append(QString());
        else if (isKnown(slotNamed(set, name)) || isKnown(slotNamed(set, slugOf(name))))
            names.append(isKnown(slotNamed(set, name)) ? name : slugOf(name));
        else
            return {};
    }
    return names;
}

/// Whether the cell has this value anyway, or gets one from Rails that a copy should not pin down.
bool needsNoEdit(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot, const Value& pasted)
{
    if (row >= 0)
        return plainText(snapshot, set, row, slot) == pasted.toString() &&
               (pasted.isNull() || !pasted.toString().isEmpty());
    const bool isAnotherRowsId = set.primaryKey == QStringList{slot.name} && set.findKey(makeKey({pasted})) >= 0;
    return pasted.isNull() || isAnotherRowsId;
}

} // namespace

QString copyCells(const Snapshot& snapshot, const FixtureSet& set, const QList<int>& rows, const QList<Slot>& columns,
                  bool withHeaders)
{
    const auto cellOf = [](const Value& value) {
        // Only tabs separate here, so a comma needs no quotes.
        const QString quoted = spreadsheetCell(value, u'\t');
        const QString inside = quoted.mid(1, quoted.size() - 2);
        const bool needsQuotes =
            inside.isEmpty() || inside != inside.trimmed() ||
            std::ranges::any_of(inside, [](QChar c) { return c == u'"' || c == u'\t' || isLineBreak(c); });
        return quoted.startsWith(u'"') && !needsQuotes ? inside : quoted;
    };
    QStringList lines;
    if (withHeaders) {
        QStringList names{set.titleOfLabels()};
        for (const Slot& slot : columns)
            names.append(cellOf(slot.key()));
        lines.append(names.join(u'\t'));
    }
    for (const int row : rows) {
        QStringList cells(withHeaders ? 1 : 0, cellOf(set.labelOf(row)));
        for (const Slot& slot : columns) {
            const QString text = plainText(snapshot, set, row, slot);
            cells.append(cellOf(text.isEmpty() && (slot.column < 0 || set.cell(row, slot.column).value.isNull())
                                    ? Value()
                                    : Value(text)));
        }
        lines.append(cells.join(u'\t'));
    }
    return lines.join(u'\n') + (lines.size() > 1 ? u"\n"_s : QString());
}

Result<EditSet> pasteCells(const Snapshot& snapshot, const QString& set, PasteArea area, const QString& text)
{
    const auto target = snapshot.requireSet(set);
    FIXTURA_TRY(target);
    auto split = splitCsv(text, u'\t');
    std::vector<CsvRow> rows = split ? std::move(*split) : std::vector<CsvRow>{{{text}}};
    if (rows.size() == 1 && rows[0].size() == 1) {
        rows = std::vector(size_t(area.selectedRows), CsvRow(size_t(area.selectedColumns), rows[0][0]));
    } else if (const QStringList header = rows.size() > 1 ? readHeader(**target, rows[0]) : QStringList();
               !header.isEmpty()) {
        area.columns = header;
        rows.erase(rows.begin());
    }

    const qsizetype labelColumn = area.columns.indexOf(QString());
    QStringList fresh = freeLabels(**target, std::ssize(rows));
    QList<Slot> columns;
    for (const QString& name : std::as_const(area.columns))
        columns.append(slotNamed(**target, name));
    QList<CellInput> cells;
    for (qsizetype index = 0; index < std::ssize(rows); ++index) {
        const CsvRow& row = rows[size_t(index)];
        if (std::ssize(row) > columns.size())
            return Error{Tr::tr("The pasted cells reach past the last column, so nothing was pasted.")};
        QString label = labelColumn < 0                 ? area.labels.value(index)
                        : labelColumn < std::ssize(row) ? withoutFormulaGuard(row[size_t(labelColumn)].value.toString())
                                                        : QString();
        if (label.isEmpty())
            label = fresh.takeFirst();
        const int existing = (*target)->findLabel(label);
        for (qsizetype column = 0; column < std::ssize(row); ++column) {
            const Value value = row[size_t(column)].value.isNull()
                                    ? Value()
                                    : withoutFormulaGuard(row[size_t(column)].value.toString());
            if (column != labelColumn && !needsNoEdit(snapshot, **target, existing, columns[column], value))
                cells.append({label,
                              area.columns[column],
                              {value.isNull() ? Input::Kind::Null : Input::Kind::Text, value.toString()}});
        }
    }
    return setCells(snapshot, set, cells);
}

} // namespace fixtura
