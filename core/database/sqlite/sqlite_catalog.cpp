#include "core/database/sqlite/sqlite_catalog.h"

#include "core/database/dialect.h"
#include "core/schema/sql_tokens.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

Result<Table> readTable(Connection& connection, const QString& name)
{
    const auto columns = connection.select(
        uR"(SELECT name, type, "notnull", dflt_value, pk, hidden FROM pragma_table_xinfo(%1) WHERE hidden <> 1)"_s.arg(
            quoteText(name)));
    FIXTURA_TRY(columns);
    Table table{name};
    QMap<qint64, QString> keyParts;
    for (const Value::List& row : *columns) {
        Column& column = table.columns.emplace_back(Column{row[0].toString()});
        column.declare(row[1].toString());
        column.isNullable = row[2].integer() == 0;
        column.declareDefault(row[3].toString());
        // The pragma tells that it is generated, but not from what.
        if (row[5].integer() != 0)
            column.generatedAs = u"?"_s;
        if (row[4].integer() > 0)
            keyParts.insert(row[4].integer(), column.name);
    }
    table.primaryKey = keyParts.values();
    if (keyParts.size() == 1) {
        Column* key = table.column(keyParts.first());
        key->isAutoIncrement = key->sqlType.compare(u"integer", Qt::CaseInsensitive) == 0;
    }
    return table;
}

void addDefinition(Table& table, const QString& sql, bool isVirtual)
{
    static const QRegularExpression fullText(uR"((?i)\busing\s+fts)"_s);
    static const QRegularExpression replaces(uR"((?i)\bon\s+conflict\s+replace\b)"_s);
    if (isVirtual)
        table.virtualModule = u"?"_s;
    // Other tables refer to the rows of a full-text table by their rowid.
    if (isVirtual && sql.contains(fullText)) {
        Column& rowId = table.columns.emplace_back(Column{u"rowid"_s});
        rowId.declare(u"integer"_s);
        rowId.isAutoIncrement = true;
    }
    table.replacesOnConflict = sql.contains(replaces);
}

Result<> addStorage(Connection& connection, Schema& catalog)
{
    const auto tables = connection.select(
        u"SELECT name, type, wr, EXISTS (SELECT 1 FROM pragma_index_list(t.name) WHERE origin = 'pk') FROM pragma_table_list t WHERE schema = 'main'"_s);
    FIXTURA_TRY(tables);
    for (const Value::List& row : *tables) {
        const auto table = catalog.tables.find(row[0].toString());
        if (table == catalog.tables.end() || !table->virtualModule.isEmpty())
            continue;
        // A key that is the row's number needs no index.
        const bool isKeyApart = table->primaryKey.isEmpty() || row[3].integer() != 0;
        table->hasHiddenRowId = row[2].integer() == 0 && isKeyApart;
        const auto owner = catalog.tables.find(table->name.section(u'_', 0, -2));
        if (row[1].toString() == u"shadow" && owner != catalog.tables.end())
            owner->shadowTables.append(table->name);
    }
    return {};
}

} // namespace

Result<Schema> readSqliteCatalog(Connection& connection)
{
    const auto tables = connection.select(uR"(SELECT name, rootpage = 0, sql,
            sql LIKE '%autoincrement%' AND EXISTS (SELECT 1 FROM sqlite_master WHERE name = 'sqlite_sequence'),
            sql LIKE '%on%conflict%' OR lower(name) IN (SELECT lower(tbl_name) FROM sqlite_master WHERE type = 'trigger')
        FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite!_%' ESCAPE '!')"_s);
    FIXTURA_TRY(tables);
    Schema catalog{.origin = connection.spec().shortName(), .naming = connection.dialect().tableNaming()};
    for (const Value::List& row : *tables) {
        const bool isVirtual = row[1].integer() != 0;
        auto table = readTable(connection, row[0].toString());
        // A virtual table may need a module that only the app loads.
        if (!table && isVirtual)
            continue;
        FIXTURA_TRY(table);
        addDefinition(*table, row[2].toString(), isVirtual);
        table->hasSequenceRow = row[3].integer() != 0;
        table->mayFailHalfway = row[4].integer() != 0;
        catalog.tables.insert(table->name, *table);
    }
    const QString ordinary = u"m.type = 'table' AND m.rootpage > 0"_s;
    const auto keys =
        connection.select(uR"(SELECT m.name, k.id, k."from", coalesce(target.name, k."table"), k."to", k.on_delete
        FROM sqlite_master m, pragma_foreign_key_list(m.name) k
        LEFT JOIN sqlite_master target ON target.name = k."table" COLLATE NOCASE AND target.type IN ('table', 'view')
        WHERE %1 ORDER BY m.name, k.id, k.seq)"_s.arg(ordinary));
    const auto indexes = connection.select(uR"(SELECT m.name, i.name, c.name, 0
        FROM sqlite_master m, pragma_index_list(m.name) i, pragma_index_info(i.name) c
        WHERE %1 AND i."unique" AND NOT i.partial AND i.origin <> 'pk' ORDER BY m.name, i.name, c.seqno)"_s.arg(
        ordinary));
    FIXTURA_TRY(keys);
    FIXTURA_TRY(indexes);
    addForeignKeys(*keys, catalog);
    addUniqueKeys(*indexes, catalog);
    FIXTURA_TRY(addStorage(connection, catalog));
    return catalog;
}

Result<StoredCode> readSqliteTriggers(Connection& connection)
{
    const auto rows =
        connection.select(u"SELECT name, tbl_name, sql FROM sqlite_master WHERE type = 'trigger' ORDER BY rowid"_s);
    FIXTURA_TRY(rows);
    StoredCode code;
    for (const Value::List& row : *rows) {
        const QString sql = row[2].toString();
        const auto tokens = tokenizeSql(sql, sqliteDialect().syntax());
        SqlCursor cursor(tokens);
        cursor.takeUntil(u"insert,update,delete");
        const Writes events = writesNamed(cursor.take());
        cursor.seek(u"begin");
        const QString drop = u"DROP TRIGGER IF EXISTS "_s + connection.dialect().quoteName(row[0].toString());
        // Restoring always drops and creates the trigger, since triggers fire by the order of their creation.
        code.triggers.append({.name = row[0].toString(),
                              .table = row[1].toString(),
                              .events = events,
                              .body = cursor.takeRest(),
                              .suspend = drop,
                              .resume = {drop, sql}});
    }
    return code;
}

} // namespace fixtura
