#pragma once

#include "core/base/value.h"
#include "core/sheets/zip_archive.h"

class QXmlStreamReader;

namespace fixtura
{

struct WorkbookCell {
    /// Both count from 0.
    int row = 0;
    int column = 0;
    /// Text, a number, a truth, a date or a time. A symbol says why the cell has no value, as in "#DIV/0!".
    Value value;
};

/// A cell that is merged with those below it, so that its value stands for several rows.
struct MergedCell {
    int row = 0;
    int column = 0;
    int height = 1;
};

struct Worksheet {
    QString name;
    /// Those that hold something.
    std::vector<WorkbookCell> cells;
    std::vector<MergedCell> merges;
};

/// The sheets of an .xlsx or .ods file, with each cell's own value and not its looks.
Result<QList<Worksheet>> readWorkbook(const QByteArray& bytes, qint64 mostMegabytes);

/// What the readers of the two formats share.
namespace workbook
{

/// No spreadsheet program has more.
constexpr int mostRows = 1 << 24;
constexpr int mostColumns = 1 << 14;
/// Counted with the empty cells among them.
constexpr qint64 mostCells = 50'000'000;

Result<QList<Worksheet>> readXlsx(const ZipArchive& archive);
Result<QList<Worksheet>> readOds(const ZipArchive& archive);

/// A fraction has the 15 digits that a spreadsheet shows, without the noise of binary arithmetic after them.
[[nodiscard]] Value numberOf(const QString& digits);
/// From ISO 8601: a date, or a date with a time.
[[nodiscard]] Value momentOf(const QString& text);
/// "08:15:00". The hours of a duration go past 24.
[[nodiscard]] QString clockTimeOf(qint64 milliseconds);
/// A formula that the program which wrote the file has not computed.
[[nodiscard]] Value uncomputedFormula();

Result<> requireWellFormed(const QXmlStreamReader& xml, const QString& part);
[[nodiscard]] Error tooManyCells();

} // namespace workbook

} // namespace fixtura
