#include "core/database/dialect.h"

#include "core/resolve/cast.h"

#include <cmath>

namespace fixtura
{

const Dialect& Dialect::of(Engine engine)
{
    switch (engine) {
    case Engine::Postgresql: return postgresqlDialect();
    case Engine::Mysql: return mysqlDialect();
    case Engine::Sqlite: break;
    }
    return sqliteDialect();
}

QString Dialect::quoteName(const QString& name) const
{
    return u'"' + QString(name).replace(u'"', u"\"\""_s) + u'"';
}

QString Dialect::quoteNames(const QStringList& names) const
{
    QStringList quoted;
    for (const QString& name : names)
        quoted.append(quoteName(name));
    return quoted.join(u", "_s);
}

QString Dialect::quoteOnly(const Table& table) const
{
    if (table.childTables.isEmpty())
        return quoteTable(table);
    return u"ONLY "_s + quoteTable(table);
}

Value Dialect::toWire(const Value& value, const Column& column) const
{
    switch (value.kind()) {
    case Value::Kind::Null:
    case Value::Kind::Integer:
    case Value::Kind::Text:
    case Value::Kind::Binary: return value;
    case Value::Kind::Bool: return int(value.isTruthy());
    case Value::Kind::Float:
        if (std::isfinite(value.real()))
            return value;
        return value.toString();
    // The database would round what Rails cuts off.
    case Value::Kind::Time: return displayText(withPrecision(value.time(), column.precision), column);
    default: return value.toString();
    }
}

SqlSyntax syntaxOfDump(QStringView dump, const QString& adapter)
{
    if (const auto engine = engineNamed(adapter))
        return Dialect::of(*engine).syntax();
    // mysqldump ends each table so.
    if (dump.contains(u") ENGINE="))
        return mysqlDialect().syntax();
    return SqlSyntax();
}

QString quoteText(QString text)
{
    return u'\'' + text.replace(u'\'', u"''"_s) + u'\'';
}

Writes writesNamed(QStringView words)
{
    Writes writes;
    writes.setFlag(Write::Insert, words.contains(u"insert", Qt::CaseInsensitive));
    writes.setFlag(Write::Update, words.contains(u"update", Qt::CaseInsensitive));
    writes.setFlag(Write::Delete, words.contains(u"delete", Qt::CaseInsensitive));
    return writes;
}

TableNaming tableNamingOf(const QString& adapter)
{
    if (const auto engine = engineNamed(adapter))
        return Dialect::of(*engine).tableNaming();
    return {.ignoresCase = true, .mostBytes = postgresqlDialect().tableNaming().mostBytes};
}

Result<Schema> readCatalogWith(Connection& connection, const QStringList& tables)
{
    auto catalog = connection.dialect().readCatalog(connection);
    FIXTURA_TRY(catalog);
    for (const QString& table : tables) {
        if (!catalog->table(table))
            FIXTURA_TRY(connection.dialect().addDatabaseOf(connection, table, *catalog));
    }
    return catalog;
}

void addRoutines(const SqlRows& rows, StoredCode& code)
{
    for (const Value::List& row : rows) {
        auto& texts = row[2].integer() != 0 ? code.views : code.routines;
        const QString name = row[0].toString().toLower();
        texts.insert(name, row[1].toString());
        texts.insert(row[3].toString().toLower() + u'.' + name, row[1].toString());
    }
}

void addForeignKeys(const SqlRows& rows, Schema& catalog)
{
    for (const Value::List& row : rows) {
        const auto table = catalog.tables.find(row[0].toString());
        if (table == catalog.tables.end())
            continue;
        QList<ForeignKey>& keys = table->foreignKeys;
        if (keys.isEmpty() || keys.last().name != row[1].toString())
            keys.append({.name = row[1].toString(),
                         .targetTable = row[3].toString(),
                         .onDelete = ForeignKey::actionNamed(row[5].toString())});
        keys.last().columns.append(row[2].toString());
        keys.last().targetColumns += row[4].toStrings();
        if (row.size() <= 6)
            continue;
        keys.last().sparesOldRows = row[6].isTruthy();
        if (row[7].isTruthy())
            keys.last().keptColumns.append(row[2].toString());
    }
}

void addUniqueKeys(const SqlRows& rows, Schema& catalog)
{
    for (const Value::List& row : rows) {
        const auto table = catalog.tables.find(row[0].toString());
        if (table == catalog.tables.end())
            continue;
        if (row[3].integer() != 0) {
            table->primaryKey.append(row[2].toString());
            continue;
        }
        if (table->indexes.isEmpty() || table->indexes.last().name != row[1].toString())
            table->indexes.append({.name = row[1].toString(), .isUnique = true});
        table->indexes.last().columns.append(row[2].toString());
    }
}

} // namespace fixtura
