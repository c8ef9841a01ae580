#include "core/database/sql_script.h"

#include "core/database/dialect.h"
#include "core/database/table_writer.h"

namespace fixtura
{

Result<QString> sqlScript(const QList<SetPtr>& sets, Engine engine)
{
    const QList<Batch> batches = batchesOf(sets);
    Schema schema;
    for (const Batch& batch : batches) {
        // Without a schema file, a table has whatever columns its sets give it.
        Table& table = schema.tables[batch.tableName()];
        table = batch.set->table ? *batch.set->table : Table{batch.tableName(), table.columns};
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
    return QString((statements + ending).join(u";\n"_s) + u";\n"_s);
}

} // namespace fixtura
