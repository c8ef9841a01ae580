#include "core/load/past_loads.h"

#include "core/database/dialect.h"

#include <QFileInfo>
#include <QSet>

namespace fixtura
{

QString PastLoad::describe() const
{
    qint64 rows = 0;
    QStringList tables;
    for (const auto& [spec, saved] : parts) {
        rows += saved.rows;
        tables += saved.tables;
    }
    return u"%1  %2  %3"_s.arg(parts.first().second.time.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss"),
                               Tr::tr("%n row(s)", nullptr, int(rows)), abridged(tables.join(u", "_s)));
}

Result<QList<PastLoad>> pastLoads(const QList<ConnectionSpec>& databases)
{
    // The backups that one load takes of several databases share the start of their name.
    QMap<QString, PastLoad> loads;
    QSet<QString> seen;
    for (const ConnectionSpec& spec : databases) {
        const auto history = History::of(spec);
        FIXTURA_TRY(history);
        for (const SavedLoad& saved : history->list()) {
            if (!seen.contains(saved.path))
                loads[QFileInfo(saved.path).baseName()].parts.append({spec, saved});
            seen.insert(saved.path);
        }
    }
    return QList<PastLoad>(std::make_reverse_iterator(loads.cend()), std::make_reverse_iterator(loads.cbegin()));
}

Result<QList<LoadJob>> restoreJobs(const QList<ConnectionSpec>& databases, int loadsBack)
{
    const auto loads = pastLoads(databases);
    FIXTURA_TRY(loads);
    if (loadsBack < 1 || loadsBack > loads->size())
        return Error{Tr::tr("No such load of %1 is saved.").arg(databases.first().shortName())};
    return restoreJobs(loads->at(loadsBack - 1));
}

Result<QList<LoadJob>> restoreJobs(const PastLoad& load)
{
    QList<LoadJob> jobs;
    for (const auto& [spec, saved] : load.parts) {
        const auto history = History::of(spec);
        FIXTURA_TRY(history);
        const auto tables = history->tablesBefore(saved);
        FIXTURA_TRY(tables);
        LoadJob& job = jobs.emplace_back(
            LoadJob{.spec = spec, .letsKeysDangle = true, .protectedEnvironments = saved.protectedEnvironments});
        // Those of version 1 that have a search path were read in the connection's own zone.
        if (saved.searchPath)
            job.settingsOfSavedRows = Dialect::of(spec.engine).zoneSettings(spec);
        for (const SavedTable& table : *tables)
            job.batches.append({nullptr, std::make_shared<const SavedTable>(table)});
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
            SavedTable saved = *batch.saved;
            const QStringList present = catalog->table(saved.name)->storedColumnNames();
            for (const QString& column : batch.saved->columns) {
                if (column != rowIdColumn && !present.contains(column))
                    saved.leaveOut(column);
            }
            batch.saved = std::make_shared<const SavedTable>(saved);
        }
    }
    return jobs;
}

} // namespace fixtura
