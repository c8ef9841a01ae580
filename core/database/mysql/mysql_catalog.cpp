#include "core/database/mysql/mysql_catalog.h"

#include "core/database/dialect.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

Column readColumn(const Value::List& row, bool quotesDefaults)
{
    Column column{row[1].toString()};
    column.declare(row[2].toString());
    column.isNullable = row[3].toString() == u"YES";
    const QString extra = row[5].toString();
    const bool isSql = quotesDefaults || row[4].isNull() || extra.contains(u"DEFAULT_GENERATED");
    column.declareDefault(isSql ? row[4].toString() : quoteText(row[4].toString()));
    column.isAutoIncrement = extra.contains(u"auto_increment");
    column.generatedAs = row[6].toString();
    return column;
}

/// MySQL has rules of its own for comments and for escapes. Without either, any SQL tokenizer reads its code.
QString withoutCommentsAndTexts(const QString& sql)
{
    static const QRegularExpression special(uR"(  `[^`]*`                       # a name
            | '(?:[^'\\]|\\.)*+'            # a text
            | \#[^\n]* | --(?=\s)[^\n]*     # a comment to the end of the line
            | --                            # two minus signs, which other engines take for a comment
            | /\*M?!\d*                     # the start of a comment whose code runs
            | /\*.*?\*/                     # any other comment
            | "(?:[^"\\]|\\.)*+"            # a text or a name
        )"_s,
                                            QRegularExpression::ExtendedPatternSyntaxOption |
                                                QRegularExpression::DotMatchesEverythingOption);
    QString plain;
    qsizetype done = 0;
    for (const auto& match : special.globalMatch(sql)) {
        const QString part = match.captured();
        // Double quotes may hold a name.
        const bool isName = part.startsWith(u'`') || (part.startsWith(u'"') && !part.contains(u'\\'));
        plain += sql.mid(done, match.capturedStart() - done) + (isName ? part : u" "_s);
        done = match.capturedEnd();
    }
    return plain + sql.mid(done);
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

Result<StoredCode> readMysqlStoredCode(Connection& connection)
{
    const auto triggers =
        connection.select(uR"(SELECT trigger_name, event_object_table, event_manipulation, action_statement
        FROM information_schema.triggers WHERE trigger_schema = DATABASE())"_s);
    FIXTURA_TRY(triggers);
    StoredCode code;
    for (const Value::List& row : *triggers)
        code.triggers.append({row[0].toString(), row[1].toString(), writesNamed(row[2].toString()),
                              withoutCommentsAndTexts(row[3].toString())});
    if (code.triggers.isEmpty())
        return code;
    for (
        const QString& query :
        {u"SELECT routine_name, routine_definition, 0, routine_schema FROM information_schema.routines WHERE routine_schema = DATABASE()"_s,
         u"SELECT table_name, view_definition, 1, table_schema FROM information_schema.views WHERE table_schema = DATABASE()"_s}) {
        auto texts = connection.select(query);
        FIXTURA_TRY(texts);
        for (Value::List& row : *texts)
            row[1] = withoutCommentsAndTexts(row[1].toString());
        addRoutines(*texts, code);
    }
    return code;
}

} // namespace fixtura
