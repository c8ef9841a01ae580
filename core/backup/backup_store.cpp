#include "core/backup/backup_store.h"

#include "core/base/logging.h"
#include "core/database/dialect.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

constexpr QStringView listedSuffix = u".snapshot";
constexpr QStringView pendingSuffix = u".pending";

/// A backup's name starts so, which puts the names in the order of their times.
QString prefixAt(const QDateTime& time)
{
    return time.toUTC().toString(u"yyyyMMdd-HHmmss-zzz-");
}

QList<BackupInfo> loadsIn(const QString& folder)
{
    QList<BackupInfo> loads;
    for (const QFileInfo& info :
         QDir(folder).entryInfoList({u'*' + listedSuffix.toString()}, QDir::Files, QDir::Name | QDir::Reversed))
        loads.append(readBackupInfo(info.filePath()));
    return loads;
}

/// Adds what a later load backed up of a table, apart from the rows that the earlier ones have. `covered` is their
/// scope.
void addLaterRows(const BackupTable& later, RowScope& covered, QList<BackupTable>& tables)
{
    // The same number may have gone to two rows in turn. Those that have none are numbered last.
    for (BackupTable& earlier : tables) {
        if (earlier.name == later.name)
            earlier.leaveOut(rowIdColumn);
    }
    tables.prepend(later.outside(covered));
    tables.first().nextIds.clear();
    covered = covered.united(later.scopeAsSpelt());
}

} // namespace

Result<BackupStore> BackupStore::ofEverySchema(const ConnectionSpec& spec)
{
    BackupStore store;
    store.m_database = spec.asReached().identity();
    store.m_searchPath = spec.searchPath();
    const auto folder = privateFolder(u"loads/"_s + fingerprint(store.m_database));
    FIXTURA_TRY(folder);
    store.m_folder = *folder;
    if (spec.identity() != store.m_database)
        store.m_folderOfVersion1 = QDir::cleanPath(*folder + u"/../"_s + fingerprint(spec.identity()));
    return store;
}

Result<BackupStore> BackupStore::of(Connection& connection)
{
    auto store = ofEverySchema(connection.spec());
    FIXTURA_TRY(store);
    const auto schema = connection.dialect().currentSchemas(connection);
    FIXTURA_TRY(schema);
    store->m_schema = *schema;
    return store;
}

Result<BackupStore> BackupStore::of(const ConnectionSpec& spec)
{
    auto store = ofEverySchema(spec);
    if (!store || !Dialect::of(spec.engine).hasSchemas() || store->list().isEmpty())
        return store;
    const auto connection = Connection::open(spec);
    if (!connection) {
        qCDebug(mishapLog).noquote() << "The backups of all schemas are listed:" << connection.error().message;
        return store;
    }
    return of(**connection);
}

bool BackupStore::isOfThisSchema(const BackupInfo& load) const
{
    if (load.schema && m_schema)
        return load.schema == m_schema;
    return !load.searchPath || load.searchPath == m_searchPath;
}

QList<BackupInfo> BackupStore::list() const
{
    QList<BackupInfo> loads = loadsIn(m_folder);
    if (!m_folderOfVersion1.isEmpty()) {
        for (const BackupInfo& load : loadsIn(m_folderOfVersion1)) {
            if (!load.schema && !load.tables.isEmpty())
                loads.append(load);
        }
    }
    loads.removeIf([this](const BackupInfo& load) { return !isOfThisSchema(load); });
    return loads;
}

Result<QList<BackupTable>> BackupStore::tablesBefore(const BackupInfo& load) const
{
    auto tables = readBackupTables(load.path);
    FIXTURA_TRY(tables);
    QHash<QString, RowScope> covered;
    for (const BackupTable& table : std::as_const(*tables))
        covered.insert(table.name, table.scopeAsSpelt());
    const auto isPartial = [&](const QString& table) { return !covered.value(table).isWhole(); };

    const QList<BackupInfo> all = list();
    const auto own = std::ranges::find(all, load.path, &BackupInfo::path);
    for (auto later = std::make_reverse_iterator(own); later != all.crend(); ++later) {
        if (std::ranges::none_of(later->tables, isPartial))
            continue;
        const auto laterTables = readBackupTables(later->path);
        FIXTURA_TRY(laterTables);
        for (const BackupTable& table : *laterTables) {
            if (isPartial(table.name))
                addLaterRows(table, covered[table.name], *tables);
        }
    }
    return tables;
}

BackupInfo BackupStore::pending(const QDateTime& time) const
{
    const QString name = prefixAt(time) + QString::number(QCoreApplication::applicationPid());
    // One load may write to two schemas of a database.
    const QString schema = m_schema.value_or(QString());
    QString distinction;
    if (!schema.isEmpty())
        distinction = u'.' + fingerprint(schema);
    return {.path = m_folder + u'/' + name + distinction + pendingSuffix.toString(),
            .time = time,
            .hasHandMadeRows = false,
            .database = m_database,
            .schema = schema};
}

Result<QString> BackupStore::publish(const QString& path, const QDateTime& time)
{
    const QFileInfo present(path);
    const QString prefix = prefixAt(time);
    const QString listed =
        present.dir().filePath(prefix + present.completeBaseName().mid(prefix.size()) + listedSuffix.toString());
    if (listed == path)
        return path;
    if (QFile file(path); !file.rename(listed))
        return writeFailure(listed, file.errorString());
    return listed;
}

void BackupStore::prune(const QDateTime& now) const
{
    for (const BackupInfo& load : list().mid(keptLoads)) {
        if (!load.hasHandMadeRows || load.time.daysTo(now) > daysToKeepHandMade)
            QFile::remove(load.path);
    }
    for (const QFileInfo& abandoned : QDir(m_folder).entryInfoList({u'*' + pendingSuffix.toString()}, QDir::Files)) {
        if (abandoned.lastModified().daysTo(now) > 1)
            QFile::remove(abandoned.filePath());
    }
}

QString BackupStore::ledgerPath() const
{
    const QString schema = m_schema.value_or(QString());
    if (schema.isEmpty())
        return m_folder + u"/ledger"_s;
    return m_folder + u"/ledger-"_s + fingerprint(schema);
}

bool BackupStore::hasSeenLoad() const
{
    return QFileInfo::exists(ledgerPath());
}

Ledger BackupStore::ledger() const
{
    const auto bytes = readFile(ledgerPath(), anySize);
    if (bytes)
        return Ledger::fromBytes(*bytes);
    return Ledger();
}

Result<> BackupStore::saveLedger(const Ledger& ledger) const
{
    return writeFile(ledgerPath(), ledger.toBytes(), FileAccess::OwnerOnly);
}

} // namespace fixtura
