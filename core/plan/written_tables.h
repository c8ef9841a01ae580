#pragma once

#include "core/database/stored_code.h"
#include "core/schema/schema.h"
#include "core/schema/sql_syntax.h"

namespace fixtura
{

/// What happens to tables, by their names.
using TableWrites = QMap<QString, Writes>;

[[nodiscard]] TableWrites writesTo(const QStringList& tables,
                                   Writes writes = Write::Insert | Write::Update | Write::Delete);

/// What some SQL may write to, as far as its text tells.
struct WrittenTables {
    /// Views with triggers of their own are among them.
    TableWrites writes;
    /// It also writes to something that the catalog lacks, or runs SQL that it puts together.
    bool hasUnknown = false;
};

/// It follows the routines that the SQL calls, and the views that it writes through.
[[nodiscard]] WrittenTables findWrittenTables(const QString& sql, const SqlSyntax& syntax, const StoredCode& code,
                                              const Schema& catalog);

/// The catalog's name for a table as SQL spells it, or the spelling in lower case if it has none.
[[nodiscard]] QString nameInCatalog(const QString& spelling, const Schema& catalog);

} // namespace fixtura
