#pragma once

#include "core/import/cell_reader.h"
#include "core/import/import_columns.h"
#include "core/import/reference_matcher.h"

#include <map>

namespace fixtura
{

/// A cell of the sheet, as a record would have it.
struct ImportCell {
    /// None for an empty cell.
    FieldChanges changes;
    /// Equal for a cell and a record that give the database the same. Null for NULL.
    QString comparable;
};

/// Reads the columns of an import, values and references alike, and gives records in the same terms.
class ImportCells
{
public:
    ImportCells(Sheet& sheet, const Snapshot& snapshot, const FixtureSet& set, QList<ImportColumn>& columns,
                const SheetOptions& options);

    [[nodiscard]] bool isOwnExport() const { return m_isOwnExport; }
    [[nodiscard]] const Slot& slotOf(qsizetype column) const { return m_slots[column]; }

    /// Reads all but the references to the set's own records, which may be rows of the sheet.
    void readWhatIsKnown();
    /// Reads those, once each row has its record.
    void readLinksWithinSet(const QList<LinkEnd>& records);

    [[nodiscard]] bool isRead(qsizetype column) const { return !m_cells[size_t(column)].empty(); }
    [[nodiscard]] const ImportCell& at(qsizetype row, qsizetype column) const
    {
        return m_cells[size_t(column)][size_t(row)];
    }
    /// A label is taken as it is. Several plain words in its place are made into one.
    [[nodiscard]] QString labelAt(qsizetype row, qsizetype column) const;
    /// Whether the cell is empty, and Rails or the database fills its column.
    [[nodiscard]] bool isLeftOut(qsizetype row, qsizetype column) const;
    [[nodiscard]] QString comparableOfRecord(int row, qsizetype column) const;

private:
    [[nodiscard]] QStringList keys() const;
    [[nodiscard]] QString comparableOf(const Value& stored, const Slot& slot) const;
    void readValues(qsizetype column);
    void readLinks(qsizetype column, ReferenceMatcher& matcher);

    Sheet& m_sheet;
    const FixtureSet& m_set;
    QString m_singular;
    QList<ImportColumn>& m_columns;
    bool m_isOwnExport;
    CellReader m_reader;
    QList<Slot> m_slots;
    std::map<qsizetype, ReferenceMatcher> m_matchers;
    /// By column, and then by row.
    std::vector<std::vector<ImportCell>> m_cells;
};

} // namespace fixtura
