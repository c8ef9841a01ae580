#include "core/library/Fixtura/Fixtures.h"

#include "core/base/dates.h"
#include "core/base/identify.h"
#include "core/database/dialect.h"
#include "core/export/row_export.h"
#include "core/load/prepare_load.h"
#include "core/project/project.h"
#include "core/target/catalogs.h"
#include "core/target/database_config.h"

#include <QFileInfo>
#include <QSqlDriver>

using namespace fixtura;

namespace Fixtura
{
namespace
{

// Kept on the driver, which lives exactly as long as its connection.
constexpr auto loadedProperty = "fixturaLoadedSets";
constexpr auto depthProperty = "fixturaTransactionDepth";

template <typename T>
T orThrow(Result<T> result)
{
    if (!result)
        throw Fixtura::Error(result.error().toString());
    return std::move(*result);
}

QVariant toPublic(const Value& value, ColumnType type)
{
    QVariantList items;
    QVariantMap entries;
    switch (value.kind()) {
    case Value::Kind::Date: return value.date();
    case Value::Kind::Time: {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(
            value.time().seconds * 1000 + value.time().nanoseconds / 1'000'000, QTimeZone::utc());
        if (type == ColumnType::Time)
            return time.time();
        return time;
    }
    case Value::Kind::List:
        for (const Value& item : value.items())
            items.append(toPublic(item, ColumnType::Other));
        return items;
    case Value::Kind::Map:
        for (const auto& [key, item] : value.entries())
            entries.insert(key.toString(), toPublic(item, ColumnType::Other));
        return entries;
    default: return toVariant(value);
    }
}

template <typename Read>
QList<Record> readEach(const QStringList& labels, Read read)
{
    QList<Record> records;
    for (const QString& label : labels)
        records.append(read(label));
    return records;
}

QMap<QString, Record> byLabel(const QStringList& labels, const QList<Record>& records)
{
    QMap<QString, Record> map;
    for (qsizetype index = 0; index < labels.size(); ++index)
        map.insert(labels[index], records[index]);
    return map;
}

QString savepointAt(int depth)
{
    return u"SAVEPOINT fixtura_test_"_s + QString::number(depth);
}

} // namespace

Error::Error(const QString& message) : std::runtime_error(message.toStdString()) {}
QString Error::message() const
{
    return QString::fromUtf8(what());
}

class Fixtures::State
{
public:
    const Snapshot& snapshot()
    {
        if (!evaluated)
            evaluated = Project(root, options).evaluate();
        return *evaluated;
    }

    /// By name, since holding the connection would keep its owner from removing it.
    [[nodiscard]] std::unique_ptr<Connection> connect() const
    {
        if (connectionName.isNull())
            throw Fixtura::Error(Tr::tr("Call load() or attach() before reading rows."));
        return orThrow(Connection::borrow(QSqlDatabase::database(connectionName, false)));
    }

    /// To read database.yml may take a sandbox, so each database is looked up once.
    void refuseOtherEnvironments(ConnectionSpec spec)
    {
        if (spec.isFile())
            spec.database = QFileInfo(spec.database).absoluteFilePath();
        if (admitted.contains(spec.identity()))
            return;
        orThrow(requireTestsOwn(root, spec));
        admitted.append(spec.identity());
    }

    QStringList admitted;
    QString root;
    ProjectOptions options;
    SnapshotPtr evaluated;
    QString connectionName;
    Schema catalog;
};

Fixtures::Fixtures(const QString& directory, const QDateTime& now) : m_state(std::make_unique<State>())
{
    m_state->root = orThrow(findProjectRoot(directory));
    m_state->options.now = now.isValid() ? timestampOf(now) : currentTime();
}

Fixtures::~Fixtures() = default;

void Fixtures::attach(const QSqlDatabase& database)
{
    const auto connection = orThrow(Connection::borrow(database));
    m_state->connectionName = database.connectionName();
    m_state->catalog = orThrow(connection->dialect().readCatalog(*connection));
    if (!m_state->options.catalog && !hasSchemaFile(m_state->root)) {
        m_state->options.catalog = std::make_shared<const Schema>(m_state->catalog);
        m_state->evaluated.reset();
    }
    if (m_state->options.otherCatalogs.isEmpty()) {
        m_state->options.otherCatalogs = orThrow(catalogsOutsideSchemaFiles(*connection, *m_state->snapshot().app));
        if (!m_state->options.otherCatalogs.isEmpty())
            m_state->evaluated.reset();
    }
}

void Fixtures::load(const QSqlDatabase& database, const QStringList& sets)
{
    if (m_state->connectionName != database.connectionName() || m_state->catalog.tables.isEmpty())
        attach(database);
    const QStringList loaded = database.driver()->property(loadedProperty).toStringList();
    QStringList missing;
    for (const SetPtr& set : orThrow(chooseSets(m_state->snapshot(), sets))) {
        if (!loaded.contains(m_state->root + u'\n' + set->name))
            missing.append(set->name);
    }
    if (!missing.isEmpty())
        reload(database, missing);
}

void Fixtures::reload(const QSqlDatabase& database, const QStringList& sets)
{
    attach(database);
    if (database.driver()->property(depthProperty).toInt() > 0)
        throw Error(Tr::tr("Fixtures cannot be loaded inside a Transaction."));
    const Snapshot& snapshot = m_state->snapshot();
    const QList<SetPtr> chosen = orThrow(chooseSets(snapshot, sets));
    const auto connection = m_state->connect();
    // An empty SQLite database, such as a new one in memory, gets its tables from the schema.
    const bool creates = m_state->catalog.tables.isEmpty() && connection->spec().isFile();
    m_state->refuseOtherEnvironments(connection->spec());
    const LoadRequest request{.sets = chosen,
                              .databases = {connection->spec()},
                              .create = creates ? CreateMissing::Yes : CreateMissing::No,
                              .options = {.deletesOrphans = true, .makesBackup = false}};
    orThrow(fixtura::load(*connection, orThrow(prepareLoad(snapshot, request)).jobs.first(), request.options));
    if (creates)
        attach(database);

    // What another directory had loaded may be gone now.
    QStringList loaded = database.driver()->property(loadedProperty).toStringList().filter(m_state->root + u'\n');
    for (const SetPtr& set : chosen)
        loaded.append(m_state->root + u'\n' + set->name);
    loaded.removeDuplicates();
    database.driver()->setProperty(loadedProperty, loaded);
}

void Fixtures::resetCache(const QSqlDatabase& database)
{
    if (database.isValid())
        database.driver()->setProperty(loadedProperty, {});
}

QStringList Fixtures::sets() const
{
    QStringList names;
    for (const SetPtr& set : m_state->snapshot().sets)
        names.append(set->name);
    return names;
}

QStringList Fixtures::labels(const QString& set) const
{
    const SetPtr found = orThrow(m_state->snapshot().requireSet(set));
    orThrow(requireLoadable(m_state->snapshot(), {found}));
    QStringList list;
    for (int index = 0; index < found->rowCount(); ++index)
        list.append(found->labelOf(index));
    return list;
}

Record Fixtures::fields(const QString& set, const QString& label) const
{
    const Snapshot& snapshot = m_state->snapshot();
    orThrow(requireLoadable(snapshot, {orThrow(snapshot.requireSet(set))}));
    const auto [owner, index] = orThrow(snapshot.requireRow(set, label));
    Record record;
    for (int column = 0; column < owner->columnCount(); ++column) {
        const Column& definition = owner->columns[column];
        const Cell& cell = owner->cell(index, column);
        if (cell.origin == Origin::Absent)
            continue;
        Value value = cell.value;
        if (definition.type == ColumnType::Json)
            value = fixtureValue(value, definition);
        record.insert(definition.name, toPublic(value, definition.type));
    }
    return record;
}

Record Fixtures::row(const QString& set, const QString& label) const
{
    const auto connection = m_state->connect();
    const Dialect& dialect = connection->dialect();
    const auto [owner, index] = orThrow(m_state->snapshot().requireRow(set, label));
    const Table* table = m_state->catalog.table(owner->tableInDatabase());
    const QList<int> key = owner->columnIndexes(owner->primaryKey);
    if (!table || owner->keyIn(index, key).isNull())
        throw Error(Tr::tr("\"%1\" in %2 has no primary key to find its row by.").arg(label, set));
    QStringList conditions;
    for (const int column : key)
        conditions.append(u"t.%1 = %2"_s.arg(
            dialect.quoteName(owner->columns[column].name),
            dialect.literal(dialect.toWire(owner->cell(index, column).value, owner->columns[column]))));
    const StoredTable stored = orThrow(
        StoredTable::read(*connection, *table, {.readsGenerated = true, .condition = conditions.join(u" AND "_s)}));
    if (stored.rowCount() == 0)
        throw Error(Tr::tr("The database has no row for \"%1\" in %2.").arg(label, set));
    Record record;
    for (qsizetype column = 0; column < table->columns.size(); ++column)
        record.insert(table->columns[column].name,
                      toPublic(typedValue(stored.at(0, column), table->columns[column]), table->columns[column].type));
    return record;
}

QList<Record> Fixtures::fieldsOf(const QString& set, const QStringList& labels) const
{
    return readEach(labels, [&](const QString& label) { return fields(set, label); });
}

QList<Record> Fixtures::rowsOf(const QString& set, const QStringList& labels) const
{
    return readEach(labels, [&](const QString& label) { return row(set, label); });
}

QMap<QString, Record> Fixtures::allFields(const QString& set) const
{
    return byLabel(labels(set), fieldsOf(set, labels(set)));
}
QMap<QString, Record> Fixtures::allRows(const QString& set) const
{
    return byLabel(labels(set), rowsOf(set, labels(set)));
}

qint64 identify(const QString& label)
{
    return fixtura::identify(label);
}
QUuid identifyUuid(const QString& label)
{
    return QUuid(fixtura::identifyUuid(label));
}

Record compositeIdentify(const QString& label, const QStringList& key)
{
    Record parts;
    for (int index = 0; index < key.size(); ++index)
        parts.insert(key[index], compositePart(fixtura::identify(label), index));
    return parts;
}

Transaction::Transaction(const QSqlDatabase& database)
    : m_database(database), m_depth(database.driver()->property(depthProperty).toInt())
{
    const QString begin = m_depth == 0 ? u"BEGIN"_s : savepointAt(m_depth);
    orThrow(orThrow(Connection::borrow(database))->execute(begin));
    database.driver()->setProperty(depthProperty, m_depth + 1);
}

Transaction::~Transaction()
{
    m_database.driver()->setProperty(depthProperty, m_depth);
    const auto connection = Connection::borrow(m_database);
    QStringList statements{u"ROLLBACK"_s};
    if (m_depth != 0)
        statements = {u"ROLLBACK TO "_s + savepointAt(m_depth), u"RELEASE "_s + savepointAt(m_depth)};
    // The test has committed, so the next load() must not trust the cache.
    if (connection && !(*connection)->execute(statements))
        Fixtures::resetCache(m_database);
}

} // namespace Fixtura
