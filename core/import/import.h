#pragma once

#include "core/import/import_columns.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// What an import does with one row of the sheet.
struct ImportedRow {
    enum class Kind : quint8 { Changed, Added, Unchanged };

    /// A field that is written, and for a changed record what it had.
    struct Field {
        QString key;
        QString before;
        QString after;
    };

    /// "name: Rake" for each field of a new record, and "name: Rake → Leaf rake" for one that changes.
    [[nodiscard]] QStringList describeFields() const;

    Kind kind = Kind::Added;
    QString label;
    int line = 0;
    QList<Field> fields;
};

struct Import {
    [[nodiscard]] qsizetype count(ImportedRow::Kind kind) const;
    /// "2 added, 1 changed, 0 unchanged"
    [[nodiscard]] QString summary() const;
    /// Where a trial has refused one of the records, the same error at the line of its row.
    [[nodiscard]] Error inSheet(Error refusal) const;

    /// It has the findings. With an error among them, there are no changes.
    Sheet sheet;
    QList<ImportColumn> columns;
    QList<ImportedRow> rows;
    ChangeSet changes;
};

/// The edits that bring the rows of a CSV file or a workbook into a set, which may be new. A row updates the record
/// that has its key, and is added if there is none. Records that the sheet lacks stay. Applies nothing.
[[nodiscard]] Import planImport(const Snapshot& snapshot, const QString& path, const QByteArray& bytes,
                                const ImportOptions& options);

} // namespace fixtura
