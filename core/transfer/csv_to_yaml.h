#pragma once

#include "core/formats/csv.h"
#include "core/resolve/snapshot.h"
#include "core/transfer/file_roles.h"
#include "core/transfer/local_spelling.h"

namespace fixtura
{

struct ConvertOptions {
    enum class RepeatedHeader : quint8 { Refuse, Number, KeepFirst };
    enum class LongRows : quint8 { Refuse, Cut, Join };

    /// Empty to detect it.
    QByteArray encoding;
    CsvLayout layout;
    /// The set that the records are for, which gives labels and column types. By default the file's name.
    QString set;
    /// Labels are slugs of this column, or else `<singular>_<n>`.
    QString labelColumn;
    /// A fixture keeps its ERB, and its values mean what Rails makes of them. In plain data, `<%` is just text.
    bool isFixture = false;
    /// Writes a number in a key column as the label of the record with that id, where a label can stand for it.
    bool linksByLabel = false;
    DateOrder dateOrder = DateOrder::Detect;
    DecimalMark decimalMark = DecimalMark::Detect;
    RepeatedHeader repeatedHeader = RepeatedHeader::Refuse;
    LongRows longRows = LongRows::Refuse;
};

struct Conversion {
    /// As they were detected or given.
    Encoding encoding;
    CsvLayout layout;
    QStringList header;
    /// NULL is a null string.
    QList<QStringList> rows;
    /// Not to be used if there are errors.
    QString yaml;
    Findings findings;

    [[nodiscard]] bool hasErrors() const { return countOf(findings, Severity::Error) > 0; }
};

/// Turns the bytes of a CSV file into a YAML fixture. `project`, if given, supplies the schema and the labels.
[[nodiscard]] Conversion convertCsv(const QString& path, const QByteArray& bytes, const ConvertOptions& options,
                                    const Snapshot* project);

} // namespace fixtura
