#include "core/database/sqlite/sqlite_native.h"

#include "core/base/logging.h"

#include <QScopeGuard>

#include <sqlite3.h>

namespace fixtura
{

Value cellOf(sqlite3_stmt* statement, int column)
{
    switch (sqlite3_column_type(statement, column)) {
    case SQLITE_INTEGER: return qint64(sqlite3_column_int64(statement, column));
    case SQLITE_FLOAT: return sqlite3_column_double(statement, column);
    case SQLITE_BLOB: {
        const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement, column));
        return QByteArray(bytes, sqlite3_column_bytes(statement, column));
    }
    case SQLITE_TEXT: {
        const unsigned char* start = sqlite3_column_text(statement, column);
        const QByteArrayView text(start, sqlite3_column_bytes(statement, column));
        if (text.isValidUtf8())
            return wholeText(text);
        return rawText(text.toByteArray());
    }
    default: return {};
    }
}

sqlite3* sqliteHandle(Connection& connection)
{
    if (connection.spec().engine != Engine::Sqlite)
        return nullptr;
    // A handle works only with the copy of SQLite that made it. If ours uses no memory, Qt's driver has its own.
    const auto source = connection.select(u"SELECT sqlite_source_id()"_s);
    if (sqlite3_memory_used() == 0 || !source || source->at(0)[0].toBytes() != sqlite3_sourceid()) {
        qCDebug(fallbackLog) << "Qt's driver has its own copy of SQLite, so rows go through Qt";
        return nullptr;
    }
    return static_cast<sqlite3*>(connection.nativeHandle("sqlite3*"));
}

Result<> streamNatively(sqlite3* database, const QString& sql, const RowVisitor& visit)
{
    sqlite3_stmt* statement = nullptr;
    if (sqlite3_prepare_v2(database, sql.toUtf8().constData(), -1, &statement, nullptr) != SQLITE_OK)
        return Error{QString::fromUtf8(sqlite3_errmsg(database))};
    const auto finalize = qScopeGuard([statement] { sqlite3_finalize(statement); });
    const int columns = sqlite3_column_count(statement);
    Value::List row;
    for (int status = sqlite3_step(statement); status != SQLITE_DONE; status = sqlite3_step(statement)) {
        if (status != SQLITE_ROW)
            return Error{QString::fromUtf8(sqlite3_errmsg(database))};
        row.clear();
        for (int column = 0; column < columns; ++column)
            row.push_back(cellOf(statement, column));
        FIXTURA_TRY(visit(row));
    }
    return {};
}

} // namespace fixtura
