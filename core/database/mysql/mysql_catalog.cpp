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
    return isSql ? told.toString() : quoteText(told.toString());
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

} // namespace

Result<Schema> readMysqlCatalog(Connection& connection)
{
    const auto tables =
        connection.select(uR"(SELECT t.table_name, e.transactions, VERSION() FROM information_schema.tables t
        LEFT JOIN information_schema.engines e ON e.engine = t.engine WHERE t.table_schema = DATABASE() AND t.table_type <> 'VIEW')"_s);
    const auto columns = connection.select(
        uR"(SELECT table_name, column_name, column_type, is_nullable, column_default, extra, generation_expression
        FROM information_schema.columns WHERE table_schema = DATABASE() ORDER BY table_name, ordinal_position)"_s);
    const auto keys = connection.select(
        uR"(SELECT k.table_name, k.constraint_name, k.column_name, k.referenced_table_name, k.referenced_column_name, r.delete_rule
        FROM information_schema.key_column_usage k JOIN information_schema.referential_constraints r
            ON r.constraint_name = k.constraint_name AND r.table_name = k.table_name
        WHERE k.table_schema = DATABASE() AND r.constraint_schema = DATABASE() AND k.referenced_table_schema = DATABASE()
        ORDER BY k.table_name, k.constraint_name, k.ordinal_position)"_s);
    const auto indexes = connection.select(
        uR"(SELECT table_name, index_name, column_name, index_name = 'PRIMARY' FROM information_schema.statistics
        WHERE table_schema = DATABASE() AND non_unique = 0 ORDER BY table_name, index_name, seq_in_index)"_s);
    for (const auto* result : {&tables, &columns, &keys, &indexes})
        FIXTURA_TRY(*result);

    Schema catalog{.origin = connection.spec().shortName()};
    for (const Value::List& row : *tables)
        catalog.tables.insert(row[0].toString(),
                              {.name = row[0].toString(), .canRollBack = row[1].toString() == u"YES"});
    const bool quotesDefaults = !tables->empty() && tables->front()[2].toString().contains(u"MariaDB");
    for (const Value::List& row : *columns) {
        if (const auto table = catalog.tables.find(row[0].toString()); table != catalog.tables.end())
            table->columns.append(readColumn(row, quotesDefaults));
    }
    addForeignKeys(*keys, catalog);
    addUniqueKeys(*indexes, catalog);
    return catalog;
}

} // namespace fixtura
