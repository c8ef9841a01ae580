#include "core/load/sql_script.h"

#include "core/base/parallel.h"
#include "core/database/dialect.h"
#include "core/load/table_writer.h"

namespace fixtura
{
namespace
{

void writeInserts(const Dialect& dialect, const TableRows& rows, const std::function<void(const QString&)>& write)
{
    constexpr size_t rowsAtOnce = 2000;
    const std::vector<qsizetype> all = allPositionsOf(rows);
    for (RowPositions rest = all; !rest.empty();) {
        const QBitArray columns = givenColumns(rows, rest.front());
        const QString head = insertHead(dialect, rows.table(), columns);
        const size_t count = runLength(rows, rest, columns, rowsAtOnce);
        write(joinInParallel(qsizetype(count), [&](qsizetype index) {
            QString sql = head;
            appendTuple(sql, dialect, rows, rest[size_t(index)], columns);
            return sql.append(u";\n");
        }));
        rest = rest.subspan(count);
    }
}

} // namespace

Result<QString> sqlScript(const QList<SetPtr>& sets, Engine engine)
{
    QString script;
    FIXTURA_TRY(writeSqlScript(sets, engine, [&](const QString& piece) { script += piece; }));
    return script;
}

Result<> writeSqlScript(const QList<SetPtr>& sets, Engine engine, const std::function<void(const QString&)>& write)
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
    const auto writeAll = [&](const QStringList& statements) {
        for (const QString& statement : statements)
            write(statement + u";\n"_s);
    };
    const auto [opening, ending] = dialect.scriptFrame(tablesOf(*tables));
    writeAll(opening);
    for (auto rows = tables->rbegin(); rows != tables->rend(); ++rows)
        writeAll({u"DELETE FROM "_s + dialect.quoteTable(rows->table())});
    QList<std::pair<const Table*, qsizetype>> counts;
    for (const TableRows& rows : *tables) {
        counts.append({&rows.table(), rows.size()});
        writeInserts(dialect, rows, write);
    }
    writeAll(dialect.scriptRowCheck(counts) + ending);
    return {};
}

} // namespace fixtura
