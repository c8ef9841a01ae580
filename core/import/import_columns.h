#pragma once

#include "core/edit/slots.h"
#include "core/sheets/sheet.h"

namespace fixtura
{

struct ImportOptions {
    SheetOptions reading;
    QString set;
    /// By header, the key that a column goes into. An empty key skips it, and "_label" takes the labels from it.
    /// A column that is not named here goes into the key that its header means.
    QMap<QString, QString> mapping;
    /// By association, the column of its records by which the sheet names them.
    QMap<QString, QString> matches;
    /// The columns by which a row finds its record. If unset, they are the labels, the primary key or a unique index,
    /// where the sheet has such. Without any, only a record that equals the row in every column is found.
    std::optional<QStringList> keys;
    /// The header of the column that the labels of new records are made of.
    QString labelColumn;
    /// For a preview, where the user sees the outcome: it skips the columns that it cannot place, takes a likely key
    /// where there is no sure one, and passes over choices for headers that the sheet no longer has. The names in
    /// `matches` and `keys` are then headers.
    bool isPreview = false;
};

/// What becomes of one column of the sheet.
struct ImportColumn {
    [[nodiscard]] bool givesLabels() const;
    [[nodiscard]] bool isStored() const { return !key.isEmpty() && !givesLabels(); }

    QString header;
    /// Empty if it is skipped.
    QString key;
    /// Rows find their records by it.
    bool isKey = false;
    /// For a reference, the column of its records that it is matched by, and those that it could be.
    QString matchedBy;
    QStringList matchChoices;
};

/// Places each column, and reports to the sheet what cannot be placed.
[[nodiscard]] QList<ImportColumn> mapColumns(Sheet& sheet, const Snapshot& snapshot, const FixtureSet& set,
                                             const ImportOptions& options);

} // namespace fixtura
