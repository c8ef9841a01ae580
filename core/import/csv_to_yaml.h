#pragma once

#include "core/import/file_roles.h"
#include "core/resolve/snapshot.h"
#include "core/sheets/sheet.h"

namespace fixtura
{

struct ConvertOptions {
    SheetOptions reading;
    /// The set that the records are for, which gives labels and column types. By default the file's name.
    QString set;
    /// Labels are slugs of this column, or else `<singular>_<n>`.
    QString labelColumn;
    /// A fixture keeps its ERB, and its values mean what Rails makes of them. In plain data, `<%` is just text.
    bool isFixture = false;
    /// Writes a number in a key column as the label of the record with that id, where a label can stand for it.
    bool linksByLabel = false;
};

struct Conversion {
    /// It has the findings. Its cells are as the file has them, with their ERB.
    Sheet sheet;
    /// Not to be used if there are errors.
    QString yaml;
};

/// Turns the bytes of a CSV file or a workbook into a YAML fixture. `project`, if given, supplies the schema and the
/// labels.
[[nodiscard]] Conversion convertCsv(const QString& path, const QByteArray& bytes, const ConvertOptions& options,
                                    const Snapshot* project);

} // namespace fixtura
