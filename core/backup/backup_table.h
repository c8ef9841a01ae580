#pragma once

#include "core/backup/row_scope.h"
#include "core/database/next_ids.h"
#include "core/database/stored_table.h"

namespace fixtura
{

/// The column in which SQLite's number for a row is saved, where the table has none that shows it.
constexpr QStringView rowIdColumn = u"_rowid_";

/// Wire values that may lie in a file. Any thread may read them, fastest in their order.
class BackupRows
{
public:
    BackupRows() = default;
    virtual ~BackupRows() = default;
    Q_DISABLE_COPY_MOVE(BackupRows)

    [[nodiscard]] virtual qsizetype count() const = 0;
    [[nodiscard]] virtual Value at(qsizetype row, qsizetype column) const = 0;
    /// Fails if at() has given NULL for a value that it could not read.
    virtual Result<> requireIntact() const { return {}; }
};

/// A table, or a part of one, as it was before a load.
struct BackupTable {
    [[nodiscard]] static BackupTable inMemory(StoredTable stored);
    /// Without the rows that are in the other scope.
    [[nodiscard]] BackupTable outside(const RowScope& other) const;
    /// The scope, widened by the values as the backup spells them, since a collation may match other spellings.
    [[nodiscard]] RowScope scopeAsSpelt() const;
    void leaveOut(QStringView column);

    QString name;
    /// A column that leaveOut() has dropped keeps its place, with an empty name.
    QStringList columns;
    RowScope scope;
    NextIds nextIds;
    std::shared_ptr<const BackupRows> rows;
};

/// The catalog with a column rowIdColumn in each table whose rows have a hidden number.
[[nodiscard]] Schema withRowIds(Schema catalog);

} // namespace fixtura
