#include "core/load/load_backups.h"

#include "core/database/dialect.h"

#include <QFileInfo>
#include <QSet>

namespace fixtura
{

QString LoadBackups::describe() const
{
    qint64 rows = 0;
    QStringList tables;
    for (const auto& [spec, backup] : parts) {
        rows += backup.rows;
        tables += backup.tables;
    }
    return u"%1  %2  %3"_s.arg(parts.first().second.time.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss"),
                               Tr::tr("%n row(s)", nullptr, int(rows)), abridged(tables.join(u", "_s)));
}

Result<QList<LoadBackups>> listBackups(const QList<ConnectionSpec>& databases)
{
    // The backups that one load takes of several databases share the start of their name.
    QMap<QString, LoadBackups> loads;
    QSet<QString> seen;
    for (const ConnectionSpec& spec : databases) {
        const auto store = BackupStore::of(spec);
        FIXTURA_TRY(store);
        for (const BackupInfo& backup : store->list()) {
            if (!seen.contains(backup.path))
                loads[QFileInfo(backup.path).baseName()].parts.append({spec, backup});
            seen.insert(backup.path);
        }
    }
    return QList<LoadBackups>(std::make_reverse_iterator(loads.cend()), std::make_reverse_iterator(loads.cbegin()));
}

Result<QList<LoadJob>> restoreJobs(const QList<ConnectionSpec>& databases, int loadsBack)
{
    const auto loads = listBackups(databases);
    FIXTURA_TRY(loads);
    if (loadsBack < 1 || loadsBack > loads->size())
        return Error{Tr::tr("There is no backup of such a load of %1.").arg(databases.first().shortName())};
    return restoreJobs(loads->at(loadsBack - 1));
}

Result<QList<LoadJob>> restoreJobs(const LoadBackups& load)
{
    QList<LoadJob> jobs;
    for (const auto& [spec, backup] : load.parts) {
        const auto store = BackupStore::of(spec);
        FIXTURA_TRY(store);
        const auto tables = store->tablesBefore(backup);
        FIXTURA_TRY(tables);
        LoadJob& job = jobs.emplace_back(
            LoadJob{.spec = spec, .letsKeysDangle = true, .protectedEnvironments = backup.protectedEnvironments});
        // Those of version 1 that have a search path were read in the connection's own zone.
        if (backup.searchPath)
            job.settingsOfBackupRows = Dialect::of(spec.engine).zoneSettings(spec);
        for (const BackupTable& table : *tables)
            job.batches.append({nullptr, std::make_shared<const BackupTable>(table)});
    }
    return jobs;
}

Result<QList<LoadJob>> withoutWhatIsGone(QList<LoadJob> jobs)
{
    for (LoadJob& job : jobs) {
        const auto connection = Connection::open(job.spec);
        FIXTURA_TRY(connection);
        const auto catalog = readCatalogWith(**connection, job.tableNames());
        FIXTURA_TRY(catalog);
        job.batches.removeIf([&](const Batch& batch) { return !catalog->table(batch.tableName()); });
        for (Batch& batch : job.batches) {
            BackupTable backup = *batch.backup;
            const QStringList present = catalog->table(backup.name)->storedColumnNames();
            for (const QString& column : batch.backup->columns) {
                if (column != rowIdColumn && !present.contains(column))
                    backup.leaveOut(column);
            }
            batch.backup = std::make_shared<const BackupTable>(backup);
        }
    }
    return jobs;
}

} // namespace fixtura
