#include "core/records/clipboard.h"

#include "core/base/json.h"
#include "core/base/ranges.h"
#include "core/edit/set_editor.h"
#include "core/formats/csv.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// The slot for each cell of a header row, with an empty name for the labels. Nothing if the row is no header. It is
/// one if at least half of its cells name a column, and then the others are mistakes.
Result<QStringList> readHeader(const FixtureSet& set, const CsvRow& row)
{
    const auto isKnown = [&](const QString& name) {
        const Slot slot = slotNamed(set, name);
        return slot.column >= 0 || slot.association;
    };
    QStringList names;
    QStringList unknown;
    for (const CsvCell& cell : row) {
        const QString name = cell.value.toString();
        if (name == u"_label" || name.compare(set.titleOfLabels(), Qt::CaseInsensitive) == 0)
            names.append(QString());
        else if (isKnown(name))
            names.append(name);
        else if (isKnown(slugOf(name)))
            names.append(slugOf(name));
        else
            unknown.append(name);
    }
    if (unknown.isEmpty())
        return names;
    if (names.size() < unknown.size())
        return QStringList();
    return Error{
        withSuggestion(Tr::tr("The first pasted row names columns, but %1 has no column \"%2\". Nothing was pasted.")
                           .arg(set.name, unknown.first()),
                       nearestWord(unknown.first(), keysOf(set)))};
}

QString placeOfCell(qsizetype row, qsizetype column)
{
    return u"%1,%2"_s.arg(row).arg(column);
}

/// Puts the copied tags in place of their values, as symbols, which no pasted text is.
void addSources(std::vector<CsvRow>& rows, const QString& sources)
{
    const auto tags = parseJson(sources.toUtf8());
    if (!tags)
        return;
    for (const auto& [place, tag] : tags->entries()) {
        const size_t row = place.toString().section(u',', 0, 0).toUInt();
        const size_t column = place.toString().section(u',', 1).toUInt();
        if (row < rows.size() && column < rows[row].size())
            rows[row][column].value = Symbol{tag.toString()};
    }
}

/// Gives each pasted row its record.
class LabelChooser
{
public:
    LabelChooser(const FixtureSet& set, const PasteArea& area, qsizetype rowCount)
        : m_set(set), m_area(area), m_fresh(freeLabels(set, 2 * rowCount))
    {
    }

    QString choose(qsizetype index, const CsvRow& row)
    {
        const qsizetype column = m_area.columns.indexOf(QString());
        QString label;
        if (column < 0)
            label = m_area.labels.value(index);
        else if (column < std::ssize(row))
            label = withoutFormulaGuard(row[size_t(column)].value.toString());
        const QString stem = label;
        if (m_area.makesNewRecords && !stem.isEmpty()) {
            for (int number = 2; isTaken(label); ++number)
                label = stem + u'_' + QString::number(number);
        }
        while (label.isEmpty() || (stem.isEmpty() && m_used.contains(label)))
            label = m_fresh.takeFirst();
        m_used.insert(label);
        return label;
    }

private:
    [[nodiscard]] bool isTaken(const QString& label) const
    {
        return m_set.findLabel(label) >= 0 || m_used.contains(label);
    }

    const FixtureSet& m_set;
    const PasteArea& m_area;
    QStringList m_fresh;
    QSet<QString> m_used;
};

/// Whether the cell has this value anyway, or gets one from Rails that a copy should not pin down.
bool needsNoEdit(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot, const Value& pasted)
{
    if (row >= 0) {
        // NULL reads as empty text too, so a pasted empty text is always written.
        const bool isEmptyText = !pasted.isNull() && pasted.toString().isEmpty();
        return !isEmptyText && plainText(snapshot, set, row, slot) == pasted.toString();
    }
    const bool isAnotherRowsId = set.primaryKey == QStringList{slot.name} && set.findKey(makeKey({pasted})) >= 0;
    return pasted.isNull() || isAnotherRowsId;
}

} // namespace

QString clipboardCell(const Value& value)
{
    // Only tabs separate here, so a comma needs no quotes.
    QString quoted = spreadsheetCell(value, u'\t');
    if (!quoted.startsWith(u'"'))
        return quoted;
    QString inside = quoted.mid(1, quoted.size() - 2);
    const auto needsQuotes = [](QChar c) { return isOneOf(c, u'"', u'\t') || isLineBreak(c); };
    if (inside.isEmpty() || inside != inside.trimmed() || std::ranges::any_of(inside, needsQuotes))
        return quoted;
    return inside;
}

QString copyCells(const Snapshot& snapshot, const FixtureSet& set, const QList<int>& rows, const QList<Slot>& columns,
                  bool withHeaders)
{
    QStringList lines;
    if (withHeaders) {
        QStringList names{set.titleOfLabels()};
        for (const Slot& slot : columns)
            names.append(clipboardCell(slot.key()));
        lines.append(names.join(u'\t'));
    }
    for (const int row : rows) {
        QStringList cells;
        if (withHeaders)
            cells.append(clipboardCell(set.labelOf(row)));
        for (const Slot& slot : columns) {
            const QString text = plainText(snapshot, set, row, slot);
            const bool isNull = text.isEmpty() && (slot.column < 0 || set.cell(row, slot.column).value.isNull());
            cells.append(clipboardCell(isNull ? Value() : Value(text)));
        }
        lines.append(cells.join(u'\t'));
    }
    return lines.join(u'\n') + (lines.size() > 1 ? u"\n"_s : QString());
}

QString copySources(const FixtureSet& set, const QList<int>& rows, const QList<Slot>& columns, bool withHeaders)
{
    const qsizetype margin = withHeaders ? 1 : 0;
    Value::Map tags;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        // The tags of a loop use its variables.
        if (!isEditable(set, rows[row]))
            continue;
        for (qsizetype column = 0; column < columns.size(); ++column) {
            const Field* field = set.fieldAt(rows[row], fieldOf(set, rows[row], columns[column]));
            if (field && field->traits.testFlag(Trait::Erb))
                tags.emplace_back(placeOfCell(row + margin, column + margin),
                                  set.fileOf(rows[row]).source->at(field->valueSpan).toString());
        }
    }
    return toJson(tags);
}

Result<ChangeSet> pasteCells(const Snapshot& snapshot, const QString& set, PasteArea area, const QString& text,
                             const QString& sources)
{
    const auto target = snapshot.requireSet(set);
    FIXTURA_TRY(target);
    auto split = splitCsv(text, u'\t');
    // Text with an open quote is no table, and goes into one cell.
    std::vector<CsvRow> rows{{{text}}};
    if (split)
        rows = std::move(*split);
    if (rows.empty() && !sources.isEmpty())
        rows.emplace_back(1);
    addSources(rows, sources);
    if (rows.size() == 1 && rows[0].size() == 1) {
        rows = std::vector(size_t(area.selectedRows), CsvRow(size_t(area.selectedColumns), rows[0][0]));
    } else if (rows.size() > 1) {
        const auto header = readHeader(**target, rows[0]);
        FIXTURA_TRY(header);
        if (!header->isEmpty()) {
            area.columns = *header;
            rows.erase(rows.begin());
        }
    }

    const qsizetype labelColumn = area.columns.indexOf(QString());
    LabelChooser labels(**target, area, std::ssize(rows));
    QList<Slot> columns;
    for (const QString& name : std::as_const(area.columns))
        columns.append(slotNamed(**target, name));
    QList<CellInput> cells;
    for (qsizetype index = 0; index < std::ssize(rows); ++index) {
        const CsvRow& row = rows[size_t(index)];
        if (std::ssize(row) > columns.size())
            return Error{Tr::tr("The pasted cells reach past the last column, so nothing was pasted.")};
        const QString label = labels.choose(index, row);
        const int existing = (*target)->findLabel(label);
        for (qsizetype column = 0; column < std::ssize(row); ++column) {
            const Value& pasted = row[size_t(column)].value;
            if (pasted.is(Value::Kind::Symbol)) {
                cells.append({label, area.columns[column], {Input::Kind::Source, pasted.toString()}});
                continue;
            }
            Input input{Input::Kind::Null};
            Value value;
            if (!pasted.isNull()) {
                input = {Input::Kind::Data, withoutFormulaGuard(pasted.toString())};
                value = input.text;
            }
            if (column != labelColumn && !needsNoEdit(snapshot, **target, existing, columns[column], value))
                cells.append({label, area.columns[column], input});
        }
    }
    return setCells(snapshot, set, cells);
}

} // namespace fixtura
