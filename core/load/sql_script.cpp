#include "core/load/sql_script.h"

#include "core/database/dialect.h"
#include "core/load/table_writer.h"

namespace fixtura
{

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
    QList<std::pair<const Table*, qsizetype>> counts;
    for (const TableRows& rows : *tables) {
        counts.append({&rows.table(), rows.size()});
        for (qsizetype row = 0; row < rows.size(); ++row)
            statements.append(insertStatement(dialect, rows, row));
    }
    statements += dialect.scriptRowCheck(counts);
    return QString((statements + ending).join(u";\n"_s) + u";\n"_s);
}

} // namespace fixtura
