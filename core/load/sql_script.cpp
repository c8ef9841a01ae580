#include "core/load/sql_script.h"

#include "core/database/dialect.h"
#include "core/load/table_writer.h"

namespace fixtura
{

namespace
{

/// SQLite's shell goes on after an error. These statements roll back unless every table has got its rows.
QStringList sqliteRowCheck(const std::vector<TableRows>& tables)
{
    QStringList statements{u"CREATE TEMPORARY TABLE fixtura_check (every_row_was_taken NOT NULL)"_s};
    for (const TableRows& rows : tables) {
        statements.append(u"INSERT INTO fixtura_check SELECT 1 WHERE (SELECT count(*) FROM %1) >= %2"_s.arg(
            sqliteDialect().quoteTable(rows.table()), QString::number(rows.size())));
    }
    statements.append(
        u"INSERT OR ROLLBACK INTO fixtura_check SELECT NULL WHERE (SELECT count(*) FROM fixtura_check) < %1"_s.arg(
            tables.size()));
    statements.append(u"DROP TABLE IF EXISTS temp.fixtura_check"_s);
    return statements;
}

} // namespace

Result<QString> sqlScript(const QList<SetPtr>& sets, Engine engine)
{
    const QList<Batch> batches = batchesOf(sets);
    Schema schema;
    QHash<QString, QString> namesInApp;
    for (const Batch& batch : batches) {
        // Without a schema file, a table has whatever columns its sets give it.
        Table& table = schema.tables[batch.tableName()];
        if (namesInApp.value(batch.tableName(), batch.set->tableName) != batch.set->tableName)
            return Error{Tr::tr("Two databases have a table %1. Name the sets of one of them.").arg(batch.tableName())};
        namesInApp.insert(batch.tableName(), batch.set->tableName);
        if (batch.set->table)
            table = *batch.set->table;
        table.name = batch.tableName();
        for (const Column& column : batch.set->columns) {
            if (!table.column(column.name))
                table.columns.append(column);
        }
    }
    const auto tables = arrangeByTable(batches, schema, engine);
    FIXTURA_TRY(tables);

    const Dialect& dialect = Dialect::of(engine);
    auto [statements, ending] = dialect.scriptFrame(tablesOf(*tables));
    for (auto rows = tables->rbegin(); rows != tables->rend(); ++rows)
        statements.append(u"DELETE FROM "_s + dialect.quoteTable(rows->table()));
    for (const TableRows& rows : *tables) {
        for (qsizetype row = 0; row < rows.size(); ++row)
            statements.append(insertStatement(dialect, rows, row));
    }
    if (engine == Engine::Sqlite)
        statements += sqliteRowCheck(*tables);
    return QString((statements + ending).join(u";\n"_s) + u";\n"_s);
}

} // namespace fixtura
