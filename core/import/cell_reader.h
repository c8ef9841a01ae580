#pragma once

#include "core/edit/slots.h"
#include "core/sheets/sheet.h"

namespace fixtura
{

/// Turns the cells of a sheet into the values of a set's records, and reports to the sheet whatever it changes or
/// cannot read. What one cell leaves open, the other cells may settle.
class CellReader
{
public:
    enum class Dialect : quint8 {
        /// As people, spreadsheets and databases write it.
        Data,
        /// Fixtura's own export, which has no markers for NULL.
        Export,
        /// A CSV fixture, whose cells mean what Rails makes of them.
        Fixture,
    };

    /// `keys` has the key of each of the sheet's columns, or nothing for one that is not to be read.
    CellReader(Sheet& sheet, const FixtureSet& set, const QStringList& keys, const SheetOptions& options,
               Dialect dialect);

    [[nodiscard]] Value read(qsizetype column, const CsvCell& cell);
    /// Whether the cell stands for NULL, whatever its column's type.
    [[nodiscard]] bool isNull(qsizetype column, const CsvCell& cell);

private:
    struct SheetColumn {
        /// Nothing for an association, and where the schema does not tell.
        std::optional<Column> type;
        /// The names and values of an enum.
        Value enumValues;
        bool isRead = false;
        /// The sign on its amounts so far.
        QString currency;
        QHash<QString, Value> enumWords;
        /// What has been said about it, and is not said again.
        QSet<QString> remarks;
    };

    void inferType(qsizetype column, const SheetOptions& options);
    void learnSpelling();
    void remark(qsizetype column, Severity severity, const CsvCell& cell, const QString& message);
    Value refuse(const CsvCell& cell, const QString& message);
    Value readEnum(qsizetype column, const CsvCell& cell);
    [[nodiscard]] Value readUntyped(const CsvCell& cell) const;
    [[nodiscard]] const Column& typeOf(qsizetype column) const;
    Value readTyped(qsizetype column, const CsvCell& cell);
    Value readSpelling(qsizetype column, const CsvCell& cell, const QString& text);
    Value readAmount(qsizetype column, const CsvCell& cell);

    Sheet& m_sheet;
    const FixtureSet& m_set;
    Dialect m_dialect;
    QList<SheetColumn> m_columns;
    LocalSpelling m_spelling;
    /// A column that cannot hold text has the word NULL, so this file uses it as its marker.
    bool m_spellsNull = false;
};

} // namespace fixtura
