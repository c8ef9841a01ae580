#include "core/database/mysql/mysql_catalog.h"

#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

/// MariaDB quotes a default with backslashes, where standard SQL has none.
QString withoutBackslashEscapes(const QString& sql)
{
    static const QHash<QChar, QString> meanings = {
        {u'0', QString(QChar(0))}, {u'n', u"\n"_s}, {u'r', u"\r"_s}, {u'Z', u"\x1a"_s}, {u'\'', u"''"_s}};
    if (!sql.startsWith(u'\''))
        return sql;
    QString plain;
    bool isEscaped = false;
    for (const QChar c : sql) {
        if (isEscaped)
            plain += meanings.value(c, c);
        else if (c != u'\\')
            plain += c;
        isEscaped = !isEscaped && c == u'\\';
    }
    return plain;
}

/// MySQL tells a default as bare text, unless it is an expression or bits.
QString defaultAsSql(const Column& column, const Value& told, const QString& extra)
{
    const bool isSql = told.isNull() || extra.contains(u"DEFAULT_GENERATED") || column.sqlType.startsWith(u"bit");
    if (isSql)
        return told.toString();
    return quoteText(told.toString());
}

Column readColumn(const Value::List& row, bool quotesDefaults)
{
    Column column{row[1].toString()};
    column.declare(row[2].toString());
    column.isNullable = row[3].toString() == u"YES";
    const QString extra = row[5].toString();
    if (quotesDefaults)
        column.declareDefault(withoutBackslashEscapes(row[4].toString()));
    else
        column.declareDefault(defaultAsSql(column, row[4], extra));
    column.isAutoIncrement = extra.contains(u"auto_increment");
    column.generatedAs = row[6].toString();
    return column;
}

/// `database` is SQL for its name.
Result<Schema> readDatabase(Connection& connection, const QString& database)
{
    const auto tables = connection.select(
        uR"(SELECT t.table_name, e.transactions, VERSION(), CAST(@@lower_case_table_names AS CHAR) FROM information_schema.tables t
        LEFT JOIN information_schema.engines e ON e.engine = t.engine WHERE t.table_schema = %1 AND t.table_type <> 'VIEW')"_s
            .arg(database));
    const auto columns = connection.select(
        uR"(SELECT table_name, column_name, column_type, is_nullable, column_default, extra, generation_expression
        FROM information_schema.columns WHERE table_schema = %1 ORDER BY table_name, ordinal_position)"_s.arg(
            database));
    const auto keys = connection.select(
        uR"(SELECT k.table_name, k.constraint_name, k.column_name, k.referenced_table_name, k.referenced_column_name, r.delete_rule
        FROM information_schema.key_column_usage k JOIN information_schema.referential_constraints r
            ON r.constraint_name = k.constraint_name AND r.table_name = k.table_name
        WHERE k.table_schema = %1 AND r.constraint_schema = %1 AND k.referenced_table_schema = %1
        ORDER BY k.table_name, k.constraint_name, k.ordinal_position)"_s.arg(database));
    const auto indexes = connection.select(
        uR"(SELECT table_name, index_name, column_name, index_name = 'PRIMARY' FROM information_schema.statistics
        WHERE table_schema = %1 AND non_unique = 0 ORDER BY table_name, index_name, seq_in_index)"_s.arg(database));
    for (const auto* result : {&tables, &columns, &keys, &indexes})
        FIXTURA_TRY(*result);

    Schema catalog{.origin = connection.spec().shortName()};
    catalog.naming.qualifier = connection.spec().database + u'.';
    for (const Value::List& row : *tables) {
        Table table{.name = row[0].toString(), .canRollBack = row[1].toString() == u"YES"};
        // The dot would else be taken for the end of a database's name.
        if (table.name.contains(u'.'))
            table.qualifiedName = connection.dialect().quoteName(table.name);
        catalog.tables.insert(table.name, table);
        catalog.naming.ignoresCase = row[3].toString() != u"0";
    }
    const bool quotesDefaults = !tables->empty() && tables->front()[2].toString().contains(u"MariaDB");
    for (const Value::List& row : *columns) {
        if (const auto table = catalog.tables.find(row[0].toString()); table != catalog.tables.end())
            table->columns.append(readColumn(row, quotesDefaults));
    }
    addForeignKeys(*keys, catalog);
    addUniqueKeys(*indexes, catalog);
    return catalog;
}

} // namespace

Result<Schema> readMysqlCatalog(Connection& connection)
{
    return readDatabase(connection, u"DATABASE()"_s);
}

Result<> addMysqlDatabase(Connection& connection, const QString& database, Schema& catalog)
{
    const QString name = connection.dialect().literal(database);
    const auto triggers =
        connection.select(u"SELECT trigger_name FROM information_schema.triggers WHERE trigger_schema = "_s + name);
    FIXTURA_TRY(triggers);
    if (!triggers->empty()) {
        return Error{
            Tr::tr(
                "The database %1 has triggers, which Fixtura follows only in the database that it connects to. Load its sets separately, with its URL.")
                .arg(database)};
    }
    const auto other = readDatabase(connection, name);
    FIXTURA_TRY(other);
    for (Table table : other->tables) {
        table.qualifiedName =
            connection.dialect().quoteName(database) + u'.' + connection.dialect().quoteName(table.name);
        table.name.prepend(database + u'.');
        for (ForeignKey& key : table.foreignKeys)
            key.targetTable.prepend(database + u'.');
        catalog.tables.insert(table.name, table);
    }
    return {};
}

} // namespace fixtura
