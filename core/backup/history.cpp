#include "core/backup/history.h"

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

QList<SavedLoad> loadsIn(const QString& folder)
{
    QList<SavedLoad> loads;
    for (const QFileInfo& info :
         QDir(folder).entryInfoList({u'*' + listedSuffix.toString()}, QDir::Files, QDir::Name | QDir::Reversed))
        loads.append(readSavedLoad(info.filePath()));
    return loads;
}

/// Adds what a later load saved of a table, apart from the rows that the earlier ones have. `covered` is their scope.
void addLaterRows(const SavedTable& later, RowScope& covered, QList<SavedTable>& tables)
{
    // The same number may have gone to two rows in turn. Those that have none are numbered last.
    for (SavedTable& earlier : tables) {
        if (earlier.name == later.name)
            earlier.leaveOut(rowIdColumn);
    }
    tables.prepend(later.outside(covered));
    tables.first().counters.clear();
    covered = covered.united(later.scopeAsSpelt());
}

} // namespace

Result<History> History::ofEverySchema(const ConnectionSpec& spec)
{
    History history;
    history.m_database = spec.asReached().identity();
    history.m_searchPath = spec.searchPath();
    const auto folder = privateFolder(u"loads/"_s + fingerprint(history.m_database));
    FIXTURA_TRY(folder);
    history.m_folder = *folder;
    if (spec.identity() != history.m_database)
        history.m_folderOfVersion1 = QDir::cleanPath(*folder + u"/../"_s + fingerprint(spec.identity()));
    return history;
}

Result<History> History::of(Connection& connection)
{
    auto history = ofEverySchema(connection.spec());
    FIXTURA_TRY(history);
    const auto schema = connection.dialect().currentSchemas(connection);
    FIXTURA_TRY(schema);
    history->m_schema = *schema;
    return history;
}

Result<History> History::of(const ConnectionSpec& spec)
{
    auto history = ofEverySchema(spec);
    if (!history || !Dialect::of(spec.engine).hasSchemas() || history->list().isEmpty())
        return history;
    const auto connection = Connection::open(spec);
    if (!connection)
        return history;
    return of(**connection);
}

bool History::isOfThisSchema(const SavedLoad& load) const
{
    if (load.schema && m_schema)
        return load.schema == m_schema;
    return !load.searchPath || load.searchPath == m_searchPath;
}

QList<SavedLoad> History::list() const
{
    QList<SavedLoad> loads = loadsIn(m_folder);
    if (!m_folderOfVersion1.isEmpty()) {
        for (const SavedLoad& load : loadsIn(m_folderOfVersion1)) {
            if (!load.schema && !load.tables.isEmpty())
                loads.append(load);
        }
    }
    loads.removeIf([this](const SavedLoad& load) { return !isOfThisSchema(load); });
    return loads;
}

Result<QList<SavedTable>> History::tablesBefore(const SavedLoad& load) const
{
    auto tables = readSavedTables(load.path);
    FIXTURA_TRY(tables);
    QHash<QString, RowScope> covered;
    for (const SavedTable& table : std::as_const(*tables))
        covered.insert(table.name, table.scopeAsSpelt());
    const auto isPartial = [&](const QString& table) { return !covered.value(table).isWhole(); };

    const QList<SavedLoad> all = list();
    const auto own = std::ranges::find(all, load.path, &SavedLoad::path);
    for (auto later = std::make_reverse_iterator(own); later != all.crend(); ++later) {
        if (std::ranges::none_of(later->tables, isPartial))
            continue;
        const auto laterTables = readSavedTables(later->path);
        FIXTURA_TRY(laterTables);
        for (const SavedTable& table : *laterTables) {
            if (isPartial(table.name))
                addLaterRows(table, covered[table.name], *tables);
        }
    }
    return tables;
}

SavedLoad History::pending(const QDateTime& time) const
{
    const QString name = prefixAt(time) + QString::number(QCoreApplication::applicationPid());
    // One load may write to two schemas of a database.
    const QString schema = m_schema.value_or(QString());
    const QString distinction = schema.isEmpty() ? QString() : u'.' + fingerprint(schema);
    return {.path = m_folder + u'/' + name + distinction + pendingSuffix.toString(),
            .time = time,
            .isIrreplaceable = false,
            .database = m_database,
            .schema = schema};
}

Result<QString> History::publish(const QString& path, const QDateTime& time)
{
    const QFileInfo present(path);
    const QString prefix = prefixAt(time);
    const QString listed =
        present.dir().filePath(prefix + present.completeBaseName().mid(prefix.size()) + listedSuffix.toString());
    if (listed == path)
        return path;
    if (QFile file(path); !file.rename(listed))
        return Error{Tr::tr("The file cannot be written: %1.").arg(file.errorString()), listed};
    return listed;
}

void History::prune(const QDateTime& now) const
{
    for (const SavedLoad& load : list().mid(keptLoads)) {
        if (!load.isIrreplaceable || load.time.daysTo(now) > irreplaceableDays)
            QFile::remove(load.path);
    }
    for (const QFileInfo& abandoned : QDir(m_folder).entryInfoList({u'*' + pendingSuffix.toString()}, QDir::Files)) {
        if (abandoned.lastModified().daysTo(now) > 1)
            QFile::remove(abandoned.filePath());
    }
}

QString History::ledgerPath() const
{
    const QString schema = m_schema.value_or(QString());
    if (schema.isEmpty())
        return m_folder + u"/ledger"_s;
    return m_folder + u"/ledger-"_s + fingerprint(schema);
}

bool History::hasSeenLoad() const
{
    return QFileInfo::exists(ledgerPath());
}

Ledger History::ledger() const
{
    const auto bytes = readFile(ledgerPath(), anySize);
    return bytes ? Ledger::fromBytes(*bytes) : Ledger();
}

Result<> History::saveLedger(const Ledger& ledger) const
{
    return writeFile(ledgerPath(), ledger.toBytes(), FileAccess::OwnerOnly);
}

} // namespace fixtura
