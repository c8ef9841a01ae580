#pragma once

#include "core/backup/row_scope.h"
#include "core/database/counters.h"
#include "core/database/stored_table.h"

namespace fixtura
{

/// The column in which SQLite's number for a row is saved, where the table has none that shows it.
constexpr QStringView rowIdColumn = u"_rowid_";

/// Wire values that may lie in a file. Any thread may read them, fastest in their order.
class SavedRows
{
public:
    SavedRows() = default;
    virtual ~SavedRows() = default;
    Q_DISABLE_COPY_MOVE(SavedRows)

    [[nodiscard]] virtual qsizetype count() const = 0;
    [[nodiscard]] virtual Value at(qsizetype row, qsizetype column) const = 0;
    /// Fails if at() has given NULL for a value that it could not read.
    virtual Result<> requireIntact() const { return {}; }
};

/// A table, or a part of one, as it was before a load.
struct SavedTable {
    [[nodiscard]] static SavedTable inMemory(StoredTable stored);
    /// Without the rows that are in the other scope.
    [[nodiscard]] SavedTable outside(const RowScope& other) const;
    /// The scope, widened by the values as the saved rows spell them, since a collation may match other spellings.
    [[nodiscard]] RowScope scopeAsSpelt() const;
    void leaveOut(QStringView column);

    QString name;
    /// A column that leaveOut() has dropped keeps its place, with an empty name.
    QStringList columns;
    RowScope scope;
    Counters counters;
    std::shared_ptr<const SavedRows> rows;
};

/// The catalog with a column rowIdColumn in each table whose rows have a hidden number.
[[nodiscard]] Schema withRowIds(Schema catalog);

} // namespace fixtura
