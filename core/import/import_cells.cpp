#include "core/import/import_cells.h"

#include "core/new_records/free_labels.h"
#include "core/new_records/label_maker.h"
#include "core/new_records/starter.h"
#include "core/resolve/cast.h"
#include "core/sheets/headers.h"

#include <QRegularExpression>

namespace fixtura
{

ImportCells::ImportCells(Sheet& sheet, const Snapshot& snapshot, const FixtureSet& set, QList<ImportColumn>& columns,
                         const SheetOptions& options)
    : m_sheet(sheet), m_set(set), m_singular(singularOf(set)), m_columns(columns),
      m_isOwnExport(fixtura::isOwnExport(sheet, set)),
      m_reader(sheet, set, keys(), options, m_isOwnExport ? CellReader::Dialect::Export : CellReader::Dialect::Data),
      m_cells(size_t(columns.size()))
{
    for (qsizetype column = 0; column < columns.size(); ++column) {
        m_slots.append(slotNamed(set, columns[column].key));
        if (!columns[column].matchChoices.isEmpty())
            m_matchers.try_emplace(column, snapshot, set, columns[column].key);
    }
}

QStringList ImportCells::keys() const
{
    QStringList keys;
    for (const ImportColumn& column : std::as_const(m_columns))
        keys.append(column.isStored() ? column.key : QString());
    return keys;
}

void ImportCells::readWhatIsKnown()
{
    for (qsizetype column = 0; column < m_columns.size(); ++column) {
        const auto matcher = m_matchers.find(column);
        if (matcher == m_matchers.end()) {
            if (m_columns[column].isStored())
                readValues(column);
        } else if (!matcher->second.isWithinSet() || m_columns[column].isKey) {
            readLinks(column, matcher->second);
        }
    }
}

void ImportCells::readLinksWithinSet(const QList<LinkEnd>& records)
{
    for (auto& [column, matcher] : m_matchers) {
        if (isRead(column))
            continue;
        matcher.addRows(m_sheet, keys(), records);
        readLinks(column, matcher);
    }
}

/// A spreadsheet cannot tell empty text from NULL, so both are null here. Only an export has empty text that is not.
QString ImportCells::comparableOf(const Value& stored, const Slot& slot) const
{
    QString text = displayText(stored, m_set.columns.value(slot.column));
    if (!text.isEmpty())
        return text;
    if (m_isOwnExport && !stored.isNull())
        return u""_s;
    return {};
}

void ImportCells::readValues(qsizetype column)
{
    const Slot& slot = m_slots[column];
    const Column type = m_set.columns.value(slot.column);
    const Value names = enumOf(m_set, -1, slot);
    for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
        const Value value = m_reader.read(column, m_sheet.cell(row, column));
        ImportCell& cell = m_cells[size_t(column)].emplace_back();
        if (value.isNull())
            continue;
        const Value& ofEnum = names[value.text()];
        cell = {{{slot.name, value}},
                comparableOf(cast(ofEnum.isNull() ? value : ofEnum, type, m_set.app->casting), slot)};
    }
}

void ImportCells::readLinks(qsizetype column, ReferenceMatcher& matcher)
{
    if (m_columns[column].matchedBy.isEmpty())
        matcher.matchByBestFit(m_sheet, column);
    else
        matcher.matchBy(m_columns[column].matchedBy);
    m_columns[column].matchedBy = matcher.column();
    const Slot& slot = m_slots[column];
    for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
        const CsvCell written = m_sheet.cell(row, column);
        const QString text = written.value.toString();
        ImportCell& cell = m_cells[size_t(column)].emplace_back();
        if (m_reader.isNull(column, written) || text.trimmed().isEmpty())
            continue;
        const auto ends = matcher.find(text);
        // An export has the ids that its records had, even those that led nowhere.
        if (!ends && m_isOwnExport)
            cell = {{{slot.name, makeKey({text})}}, text};
        else if (!ends)
            m_sheet.report(Severity::Error, Rule::BadReference, written.span, ends.error().message);
        else if (!ends->isEmpty())
            cell = {matcher.changesFor(*ends), describeEnds(*ends)};
    }
}

QString ImportCells::labelAt(qsizetype row, qsizetype column) const
{
    static const QRegularExpression plainWords(uR"(\A[A-Za-z\d]+( [A-Za-z\d]+){1,3}\z)"_s);
    QString text = m_sheet.cell(row, column).value.toString();
    if (m_isOwnExport || m_set.findLabel(text) >= 0)
        return text;
    if (text.trimmed().contains(plainWords))
        return labelStemOf(text, m_singular);
    return text.trimmed();
}

bool ImportCells::isLeftOut(qsizetype row, qsizetype column) const
{
    return at(row, column).changes.isEmpty() && fillsItself(m_set, slotOf(column));
}

QString ImportCells::comparableOfRecord(int row, qsizetype column) const
{
    const Slot& slot = m_slots[column];
    if (const auto matcher = m_matchers.find(column); matcher != m_matchers.end()) {
        if (const QList<LinkEnd> ends = matcher->second.presentEnds(row); !ends.isEmpty())
            return describeEnds(ends);
    }
    if (slot.column < 0)
        return {};
    return comparableOf(m_set.cell(row, slot.column).value, slot);
}

} // namespace fixtura
