#include "core/database/sqlite/sqlite_native.h"
#include <sqlite3.h>

namespace fixtura
{

sqlite3* sqliteHandle(Connection& connection)
{
    if (connection.spec().engine != Engine::Sqlite)
        return nullptr;
    // A handle belongs to the copy of SQLite that made it. If that is ours, ours has memory in use.
    const auto source = connection.select(u"SELECT sqlite_source_id()"_s);
    const bool isOurs = sqlite3_memory_used() > 0 && source && source->at(0)[0].toBytes() == sqlite3_sourceid();
    return isOurs ? static_cast<sqlite3*>(connection.nativeHandle("sqlite3*")) : nullptr;
}

} // namespace fixtura
