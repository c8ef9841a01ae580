#include "core/import/record_finder.h"

#include "core/base/controls.h"

#include <algorithm>

namespace fixtura
{
namespace
{

class RecordFinder
{
public:
    RecordFinder(Sheet& sheet, const FixtureSet& set, const QList<ImportColumn>& columns, const ImportCells& cells)
        : m_sheet(sheet), m_set(set), m_columns(columns), m_cells(cells), m_records(sheet.rowCount(), -1)
    {
    }

    QList<int> run()
    {
        findByValues(findByKeys());
        return m_records;
    }

private:
    using RecordsByKey = QHash<QStringList, QList<int>>;

    [[nodiscard]] QStringList keyOfRow(qsizetype row, const QList<qsizetype>& columns) const
    {
        QStringList key;
        for (const qsizetype column : columns) {
            if (m_columns[column].givesLabels())
                key.append(m_cells.labelAt(row, column));
            else
                key.append(m_cells.at(row, column).comparable);
        }
        return key;
    }

    [[nodiscard]] RecordsByKey recordsBy(const QList<qsizetype>& columns) const
    {
        if (columns.isEmpty())
            return {};
        RecordsByKey records;
        for (int record = 0; record < m_set.rowCount(); ++record) {
            QStringList key;
            for (const qsizetype column : columns) {
                if (m_columns[column].givesLabels())
                    key.append(m_set.labelOf(record));
                else
                    key.append(m_cells.comparableOfRecord(record, column));
            }
            records[key].append(record);
        }
        return records;
    }

    /// Gives the rows that have no key.
    QList<qsizetype> findByKeys()
    {
        QList<qsizetype> keyColumns;
        for (qsizetype column = 0; column < m_columns.size(); ++column) {
            if (m_columns[column].isKey)
                keyColumns.append(column);
        }
        const auto refuse = [&](qsizetype row, const QString& message) {
            m_sheet.report(Severity::Error, Rule::Unique, m_sheet.cell(row, keyColumns[0]).span, message);
        };
        const RecordsByKey records = recordsBy(keyColumns);
        QHash<QStringList, qsizetype> rowsByKey;
        QList<qsizetype> keyless;
        for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
            const QStringList key = keyOfRow(row, keyColumns);
            if (std::ranges::all_of(key, &QString::isEmpty)) {
                keyless.append(row);
                continue;
            }
            const QList<int> found = records.value(key);
            if (rowsByKey.contains(key)) {
                refuse(row, Tr::tr("Line %1 has this key too.").arg(m_sheet.lineOf(rowsByKey[key])));
            } else if (found.size() > 1) {
                refuse(row, Tr::tr("Both %1 and %2 have this key. Choose another (%3).")
                                .arg(m_set.labelOf(found[0]), m_set.labelOf(found[1]), nameOf(Control::Key)));
            }
            rowsByKey.insert(key, row);
            m_records[row] = found.value(0, -1);
        }
        return keyless;
    }

    /// So that a sheet without a key can be imported twice. Each record stands for one row.
    void findByValues(const QList<qsizetype>& rows)
    {
        if (rows.isEmpty())
            return;
        QSet<int> taken(m_records.begin(), m_records.end());
        // An empty cell may have been left to a default, so rows are compared in the cells that they fill.
        QHash<QList<qsizetype>, RecordsByKey> indexes;
        for (const qsizetype row : rows) {
            QList<qsizetype> compared;
            for (qsizetype column = 0; column < m_columns.size(); ++column) {
                if (m_cells.isRead(column) && !m_cells.isLeftOut(row, column))
                    compared.append(column);
            }
            if (!indexes.contains(compared))
                indexes.insert(compared, recordsBy(compared));
            RecordsByKey& index = indexes[compared];
            const auto equal = index.find(keyOfRow(row, compared));
            while (equal != index.end() && !equal->isEmpty() && m_records[row] < 0) {
                if (const int record = equal->takeFirst(); !taken.contains(record))
                    m_records[row] = record;
            }
            taken.insert(m_records[row]);
        }
    }

    Sheet& m_sheet;
    const FixtureSet& m_set;
    const QList<ImportColumn>& m_columns;
    const ImportCells& m_cells;
    QList<int> m_records;
};

} // namespace

QList<int> findRecords(Sheet& sheet, const FixtureSet& set, const QList<ImportColumn>& columns,
                       const ImportCells& cells)
{
    return RecordFinder(sheet, set, columns, cells).run();
}

} // namespace fixtura
