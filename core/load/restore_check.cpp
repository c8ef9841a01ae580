#include "core/load/restore_check.h"

#include "core/database/connection.h"

namespace fixtura
{
namespace
{

/// A sum over the rows' hashes, so that their order does not count.
size_t digestOf(const StoredTable& stored, const Table& table, const QStringList& columns)
{
    const KeyReader reader(stored, table, columns);
    size_t digest = 0;
    for (qsizetype row = 0; row < stored.rowCount(); ++row) {
        size_t hash = 0;
        for (const Value& cell : reader.parts(row))
            hash = qHashMulti(hash, cell.isNull(), cell.toBytes());
        digest += hash;
    }
    return digest;
}

} // namespace

Result<QStringList> compareWithSaved(Connection& connection, const Schema& catalog, const QList<Batch>& batches)
{
    QStringList warnings;
    for (const Batch& batch : batches) {
        const Table* table = batch.saved ? catalog.table(batch.tableName()) : nullptr;
        if (!table)
            continue;
        const auto present = StoredTable::read(connection, *table, {.readsHeirs = false});
        FIXTURA_TRY(present);
        // A migration may have added or removed columns since.
        QStringList columns = present->columns;
        columns.removeIf([&](const QString& name) { return !batch.saved->columns.contains(name); });
        if (digestOf(*present, *table, columns) != digestOf(*batch.saved, *table, columns))
            warnings.append(
                Tr::tr("The rows of %1 differ from the saved ones. A trigger or a changed column may be the cause.")
                    .arg(table->name));
    }
    return warnings;
}

} // namespace fixtura
